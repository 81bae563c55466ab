export const RDDS = {
  PySparkRuntimeError: ["PIPE_FUNCTION_EXITED", "VALUE_NOT_ACCESSIBLE"],
} as const;
