import type { DataType } from "../../types/data-type.ts";
import { DOUBLE, NULL, STRING } from "../../types/standard-types.ts";
import { type Widen, widening } from "./inference.ts";
import type { CsvOptions } from "./options.ts";
import { shapesReadAs } from "./shape-types.ts";
import { ALL_SHAPES, FRACTION, SCIENTIFIC } from "./shapes.ts";

/** `12D` and `0x1p3`, which Java reads as doubles. */
const JAVA_NUMBER = /[\d.][df]\s*$|0x/i;
const WITH_COMMA = /^\s*[+-]?\d+,\d+(?:e[+-]?\d+)?\s*$/i;
/** `1,234` may as well be over a thousand. */
const IN_DOUBT = /^\s*[+-]?[1-9]\d{0,2},\d{3}\s*$/;

/** What inference does beyond Spark's, for a file whose habits are detected. */
export interface Liberties {
  readonly keepsLetters: boolean;
  readonly readsCommas: boolean;
}

export interface Inferred {
  readonly type: DataType;
  /** The value that made it text. */
  readonly culprit?: string | undefined;
}

interface Column {
  type: DataType;
  culprit: string | undefined;
  /** A value with a decimal comma, or with what may be one. */
  comma: string | undefined;
  isCommaSure: boolean;
  hasPoint: boolean;
}

/** Widens the types of columns by the fields of one file. */
export class FileInference {
  readonly #columns: Column[];
  readonly #options: CsvOptions;
  readonly #liberties: Liberties;
  readonly #widen: Widen;

  constructor(soFar: readonly Inferred[], options: CsvOptions, liberties: Liberties) {
    const unmarked = { comma: undefined, isCommaSure: false, hasPoint: false };
    this.#columns = soFar.map(({ type, culprit }) => ({ type, culprit, ...unmarked }));
    this.#options = options;
    this.#liberties = liberties;
    this.#widen = inferenceLadder(options, liberties);
  }

  take(position: number, text: string): void {
    const column = this.#columns[position];
    if (!column || column.type === STRING || text === this.#options.dialect.nullValue) return;
    const { readsCommas } = this.#liberties;
    const hasComma = readsCommas && WITH_COMMA.test(text);
    column.type = this.#widen(column.type, hasComma ? text.replace(",", ".") : text);
    if (hasComma) {
      column.comma ??= text;
      column.isCommaSure ||= !IN_DOUBT.test(text);
    } else if (readsCommas) column.hasPoint ||= text.includes(".");
    if (column.type === STRING) column.culprit = text;
  }

  /** The forms of field that can tell nothing more about the column at `position`. */
  settledShapes(position: number): number {
    const { type = NULL, hasPoint } = this.#columns[position] ?? {};
    if (type === STRING) return ALL_SHAPES;
    const awaited = this.#liberties.readsCommas && !hasPoint ? FRACTION | SCIENTIFIC : 0;
    return shapesReadAs(type, this.#options.notation) & ~awaited;
  }

  /** Commas mark decimals in a column without points, if some number in the file leaves no doubt. */
  finish(): { columns: Inferred[]; hasDecimalCommas: boolean } {
    const hasOnlyCommas = ({ type, hasPoint }: Column) => type === DOUBLE && !hasPoint;
    const hasDecimalCommas = this.#columns.some((each) => each.isCommaSure && hasOnlyCommas(each));
    const columns = this.#columns.map((column) => {
      const { type, culprit, comma } = column;
      const isRead = comma === undefined || (hasDecimalCommas && hasOnlyCommas(column));
      return isRead ? { type, culprit } : { type: STRING, culprit: culprit ?? comma };
    });
    return { columns, hasDecimalCommas };
  }
}

/** Spark's widening, but that with `keepsLetters` no seat number such as `12D` is a double. */
export function inferenceLadder(options: CsvOptions, { keepsLetters }: Liberties): Widen {
  const widen = widening(options);
  if (!keepsLetters) return widen;
  return (soFar, text) => {
    const type = widen(soFar, text);
    const isJavas = type === DOUBLE && JAVA_NUMBER.test(text);
    return isJavas && !options.notation.specialNumbers.has(text) ? STRING : type;
  };
}
