export interface ExceptionDetails {
  /** Spark's name for the kind of error, such as `UNRESOLVED_COLUMN.WITH_SUGGESTION`. */
  readonly condition?: string | undefined;
  readonly cause?: unknown;
}

/** The base of every error that Iskra raises. */
export class PySparkException extends Error {
  readonly #condition: string | null;

  constructor(message: string, { condition, cause }: ExceptionDetails = {}) {
    super(condition ? `[${condition}] ${message}` : message, cause === undefined ? {} : { cause });
    this.#condition = condition ?? null;
  }

  override get name(): string {
    return this.constructor.name;
  }

  /** Spark's error condition, or `null` where Spark has none for this error. */
  getCondition(): string | null {
    return this.#condition;
  }

  /** The older name of `getCondition`. */
  getErrorClass(): string | null {
    return this.#condition;
  }

  /** The message, with the condition in front. */
  getMessage(): string {
    return this.message;
  }
}

/** A query cannot run as written: an unknown name, a wrong type, a missing path. */
export class AnalysisException extends PySparkException {}
/** Text is not valid Spark SQL or DDL. */
export class ParseException extends AnalysisException {}
/** An argument or a param has a value that is not allowed. */
export class IllegalArgumentException extends PySparkException {}
/** Text does not hold the number that a cast expected. */
export class NumberFormatException extends IllegalArgumentException {}
/** Arithmetic overflowed or divided by zero. */
export class ArithmeticException extends PySparkException {}
/** An array has no element at the index given. */
export class ArrayIndexOutOfBoundsException extends PySparkException {}
/** A date or a time is invalid. */
export class DateTimeException extends PySparkException {}
/** Spark does not allow the operation. */
export class UnsupportedOperationException extends PySparkException {}
/** A query failed or was cancelled while it ran. */
export class SparkException extends PySparkException {}
/** A function of the program's own threw the error that is its `cause`. The name is PySpark's. */
export class PythonException extends PySparkException {}
/** A value in the data broke a rule of the query. */
export class SparkRuntimeException extends PySparkException {}
/** A setting or an element that was asked for does not exist. */
export class SparkNoSuchElementException extends PySparkException {}
/** Spark 2 would have accepted the input, and later versions refuse it. */
export class SparkUpgradeException extends PySparkException {}
/** An argument or a cell has the wrong type. */
export class PySparkTypeError extends PySparkException {}
/** An argument or a cell has the right type and a wrong value. */
export class PySparkValueError extends PySparkException {}
/** A position is out of range. */
export class PySparkIndexError extends PySparkException {}
/** A name is not among those that a row or a schema has. */
export class PySparkKeyError extends PySparkException {}
/** A call was made at a time when it cannot work, such as after `stop()`. */
export class PySparkRuntimeError extends PySparkException {}
/** An assertion of `iskra/testing` failed. */
export class PySparkAssertionError extends PySparkException {
  /** With `includeDiffRows`, each pair of rows that differ. A row that one side lacks is `null`. */
  declare data?: readonly (readonly [actual: unknown, expected: unknown])[];
}
/** Spark can do this, and Iskra cannot yet. The condition is `NOT_IMPLEMENTED`. */
export class PySparkNotImplementedError extends PySparkException {}
