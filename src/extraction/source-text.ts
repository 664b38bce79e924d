import { Lazy } from "../base/lazy.ts";
import type { CoreContext } from "../tool/context.ts";
import { Bill } from "./forms/bill.ts";
import { withTabs } from "./forms/delimited.ts";
import { Sheet } from "./forms/sheet.ts";
import { Parser } from "./parsers/index.ts";

/** The text that fields are extracted from, with the analyses that have been made of it so far. */
export class SourceText {
  readonly given: string;
  /** As it was given, but with tabs between a table's cells. */
  readonly text: string;
  readonly context: CoreContext;
  readonly parser: Parser;
  /** Undefined for prose. */
  readonly sheet: Sheet | undefined;
  readonly #bill: Lazy<Bill | undefined>;

  constructor(given: string, context: CoreContext) {
    const text = withTabs(given);
    this.given = given;
    this.text = text;
    this.context = context;
    this.parser = new Parser(text, context);
    const sheet = new Sheet(text);
    this.sheet = sheet.isLaidOut ? sheet : undefined;
    this.#bill = new Lazy(async () => this.sheet && Bill.read(sheet, this.parser, context));
  }

  /** Undefined unless it is a receipt or an invoice. */
  bill(): Promise<Bill | undefined> {
    return this.#bill.get();
  }
}
