export { type ParamSpec, param, withParams } from "./declaration.ts";
export { Param, type ParamMap } from "./param.ts";
export { Params } from "./params.ts";
export { HasInputCol, HasInputCols, HasOutputCol, HasOutputCols } from "./shared.ts";
export { type TypeConverter, TypeConverters } from "./type-converters.ts";
