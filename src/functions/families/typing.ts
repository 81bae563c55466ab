import type { DataType } from "../../types/data-type.ts";
import { DecimalType, TimeType } from "../../types/data-type.ts";
import * as T from "../../types/standard-types.ts";
import { explicitCast } from "../cast-rules.ts";
import { literal } from "../constants.ts";
import { composite, scalar } from "../definition.ts";
import { ANY, family, repeated } from "../parameters.ts";

/** `int(x)` and its like, which a column's name leaves out. */
function conversion(type: DataType) {
  return composite({
    args: [ANY],
    body: ({ semantics }, value) => ({
      ...explicitCast(value, type, false, semantics),
      text: value.text,
    }),
    isTransparent: true,
  });
}

/** Functions that name or change a type. */
export const TYPING = {
  boolean: conversion(T.BOOLEAN),
  tinyint: conversion(T.BYTE),
  smallint: conversion(T.SHORT),
  int: conversion(T.INTEGER),
  bigint: conversion(T.LONG),
  float: conversion(T.FLOAT),
  double: conversion(T.DOUBLE),
  decimal: conversion(new DecimalType(10, 0)),
  string: conversion(T.STRING),
  binary: conversion(T.BINARY),
  date: conversion(T.DATE),
  time: conversion(new TimeType(6)),
  timestamp: conversion(T.TIMESTAMP),
  typeof: composite({
    args: [ANY],
    body: (_, { type }) => literal({ type: T.STRING, cell: type.simpleString() }),
  }),
  unwrap_udt: scalar({
    args: [family("a vector or a matrix", ({ kind }) => kind === "vector" || kind === "matrix")],
    returns: ([value]) => (value?.type.kind === "matrix" ? T.MATRIX : T.VECTOR).sqlType(),
  }),
  /** Values in brackets: `(a, b)`. */
  $row: composite({
    args: [repeated(ANY)],
    body({ call }, ...values) {
      const struct = call("struct", ...values);
      const names = struct.type.kind === "struct" ? struct.type.names : [];
      return {
        ...struct,
        text: `named_struct(${values.map(({ text }, at) => `${names[at]}, ${text}`).join(", ")})`,
      };
    },
    isTransparent: true,
  }),
};
