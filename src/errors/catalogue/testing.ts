export const TESTING = {
  PySparkAssertionError: ["DIFFERENT_ROWS", "DIFFERENT_SCHEMA", "INVALID_TYPE_DF_EQUALITY_ARG"],
} as const;
