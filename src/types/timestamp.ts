import { sparkError } from "../errors/conditions.ts";
import { describeValue } from "../errors/suggestions.ts";
import { floorDivide } from "./calendar.ts";
import { INSPECT } from "./python-text.ts";

/** An instant to the microsecond. It is a `Date`, whose own methods see whole milliseconds. */
export class Timestamp extends Date {
  #extraMicros = 0;

  /** The instant that lies `micros` microseconds after the start of 1970 in UTC. */
  static fromEpochMicros(micros: bigint): Timestamp {
    if (typeof micros !== "bigint") {
      const message = `fromEpochMicros takes a bigint such as 1500n, not ${describeValue(micros)}.`;
      throw sparkError("NOT_EXPECTED_TYPE", message);
    }
    const millis = floorDivide(micros, 1000n);
    const timestamp = new Timestamp(Number(millis));
    if (Number.isNaN(timestamp.getTime())) {
      const message = `A Date cannot lie ${micros} microseconds from 1970. Cast it to a string.`;
      throw sparkError("VALUE_OUT_OF_BOUNDS", message);
    }
    timestamp.#extraMicros = Number(micros - millis * 1000n);
    return timestamp;
  }

  /** The microseconds since the start of 1970 in UTC. */
  get epochMicros(): bigint {
    return millisAsMicros(this) + BigInt(this.#extraMicros);
  }

  /** The text of `toISOString`, with three more digits if there are microseconds. */
  override toJSON(): string {
    const text = super.toJSON();
    if (this.#extraMicros === 0) return text;
    return text.replace("Z", `${String(this.#extraMicros).padStart(3, "0")}Z`);
  }

  [INSPECT](): string {
    return `Timestamp ${this.toJSON()}`;
  }
}

/** The microseconds since 1970 of any `Date`. */
export function epochMicrosOf(date: Date): bigint {
  return date instanceof Timestamp ? date.epochMicros : millisAsMicros(date);
}

function millisAsMicros(date: Date): bigint {
  const millis = date.getTime();
  if (!Number.isNaN(millis)) return BigInt(millis) * 1000n;
  throw sparkError("VALUE_NOT_ALLOWED", "An Invalid Date is no timestamp. Use null for a gap.");
}
