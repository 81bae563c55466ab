import * as errors from "../errors/exceptions.ts";
import { userCodeFailure } from "../errors/user-code.ts";

/** The errors that PySpark's own Python code raises. Those of files and of the engine come from Java. */
const PYTHON_CLASSES = [
  errors.PySparkTypeError,
  errors.PySparkValueError,
  errors.PySparkKeyError,
  errors.PySparkIndexError,
];

/** What an action raises for `error`. Users' functions are not wrapped one by one, as each call counts. */
export function actionFailure(error: unknown): Error {
  return error instanceof errors.PySparkException ? error : stepFailure(error);
}

/** The same for an error among the elements, which in Spark a worker would have raised. */
export function stepFailure(error: unknown): Error {
  const isOfJava =
    error instanceof errors.PySparkException &&
    !PYTHON_CLASSES.some((type) => error instanceof type);
  return isOfJava ? error : userCodeFailure("A step of an RDD", error);
}
