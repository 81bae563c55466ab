/** A JSON value that has lost nothing: a number is its text, and an object keeps repeated keys. */
export type JsonValue = null | boolean | string | JsonNumber | JsonValue[] | JsonMembers;

export class JsonNumber {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  /** Whether it is written with neither a point nor an exponent. */
  get isWhole(): boolean {
    return /^-?\d+$/.test(this.text);
  }

  get double(): number {
    return Number(this.text.replace("INF", "Infinity"));
  }
}

export class JsonMembers {
  readonly entries: readonly (readonly [key: string, value: JsonValue])[];

  constructor(entries: JsonMembers["entries"]) {
    this.entries = entries;
  }
}
