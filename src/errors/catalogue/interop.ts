export const INTEROP = {
  PySparkTypeError: ["UNSUPPORTED_DATA_TYPE_FOR_ARROW_CONVERSION"],
  PySparkValueError: ["INVALID_NDARRAY_DIMENSION"],
  UnsupportedOperationException: ["DUPLICATED_FIELD_NAME_IN_ARROW_STRUCT"],
} as const;
