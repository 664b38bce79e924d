import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from "node:crypto";

const CIPHER = "aes-256-gcm";
const [NONCE_BYTES, TAG_BYTES] = [12, 16];
const MARK = "sealed:";

/** Encrypts values for Redis, which may write them to its disk. Without a key it leaves them as they are. */
export class Seal {
  readonly #key: Buffer | undefined;

  constructor(dataKey: string | undefined) {
    this.#key = dataKey ? Buffer.from(hkdfSync("sha256", dataKey, "", "winnow state", 32)) : undefined;
  }

  close(text: string): string {
    if (!this.#key) {
      return text;
    }
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv(CIPHER, this.#key, nonce);
    const body = [cipher.update(text, "utf8"), cipher.final()];
    return MARK + Buffer.concat([nonce, cipher.getAuthTag(), ...body]).toString("base64");
  }

  /** Undefined for what another key sealed. All state is short-lived, so that counts as expired. */
  open(stored: string): string | undefined {
    if (!stored.startsWith(MARK)) {
      return stored;
    }
    try {
      const bytes = Buffer.from(stored.slice(MARK.length), "base64");
      const decipher = createDecipheriv(CIPHER, this.#key ?? "", bytes.subarray(0, NONCE_BYTES));
      decipher.setAuthTag(bytes.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
      return Buffer.concat([
        decipher.update(bytes.subarray(NONCE_BYTES + TAG_BYTES)),
        decipher.final(),
      ]).toString();
    } catch {
      return undefined;
    }
  }
}
