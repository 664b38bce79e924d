export interface StoreOptions {
  /** How many of the key's latest values are kept. */
  most: number;
  /** How long the key lives from now. */
  ttlMs: number;
  /**
   * Name the messages, members and channels whose text is in the value. A key keeps every tag that it was
   * ever given.
   */
  tags: string[];
}

/** Short-lived state: the agent's history, seen events, rate limits and cached results. All of it expires. */
export interface State {
  /** The key's values, oldest first. */
  read(key: string): Promise<string[]>;
  append(key: string, value: string, keeping: StoreOptions): Promise<void>;
  /** Removes every key that has any of the tags. */
  erase(tags: string[]): Promise<void>;
  /** True for the first owner to ask, and for that owner again. */
  claim(key: string, owner: string, ttlMs: number): Promise<boolean>;
  /** Increments the key's count and returns it. The count resets `windowMs` after the first increment. */
  count(key: string, windowMs: number): Promise<number>;
  close(): Promise<void>;
}
