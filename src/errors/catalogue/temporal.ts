export const TEMPORAL = {
  AnalysisException: ["UNSUPPORTED_CHAR_OR_VARCHAR_AS_STRING"],
  ParseException: ["DATATYPE_MISSING_SIZE", "INVALID_TYPED_LITERAL", "UNSUPPORTED_TYPED_LITERAL"],
  IllegalArgumentException: ["INVALID_INTERVAL_FORMAT"],
  ArithmeticException: ["INTERVAL_ARITHMETIC_OVERFLOW"],
} as const;
