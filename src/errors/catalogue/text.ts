export const TEXT = {
  AnalysisException: [
    "INVALID_ESCAPE_CHAR",
    "INVALID_OPTIONS",
    "INVALID_SCHEMA",
    "NEGATIVE_SCALE_DISALLOWED",
    "PARSE_MODE_UNSUPPORTED",
  ],
  IllegalArgumentException: [
    "CANNOT_DECODE_URL",
    "CONVERSION_INVALID_INPUT",
    "INVALID_URL",
    "INVALID_UTF8_STRING",
  ],
  SparkException: ["MALFORMED_RECORD_IN_PARSING"],
  SparkRuntimeException: ["MALFORMED_CHARACTER_CODING"],
} as const;
