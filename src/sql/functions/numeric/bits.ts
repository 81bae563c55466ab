import type { Numeric } from "../../../types/float.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { constant, invoke, orConstant } from "../invoke.ts";

/** An integer with each bit flipped. */
export function bitwise_not(col: ColumnOrName): Column {
  return invoke("~", col);
}

/** An int or a bigint with its bits moved to the left. */
export function shiftleft(col: ColumnOrName, numBits: Column | number): Column {
  return invoke("shiftleft", col, constant(numBits));
}

/** An int or a bigint with its bits moved to the right. It keeps its sign. */
export function shiftright(col: ColumnOrName, numBits: Column | number): Column {
  return invoke("shiftright", col, constant(numBits));
}

/** Like `shiftright`, but zeros come in from the left. */
export function shiftrightunsigned(col: ColumnOrName, numBits: Column | number): Column {
  return invoke("shiftrightunsigned", col, constant(numBits));
}

/** The number of bits that are set. A negative number counts as a bigint. */
export function bit_count(col: ColumnOrName): Column {
  return invoke("bit_count", col);
}

/** The bit at a position, counted from 0 at the right. */
export function bit_get(col: ColumnOrName, pos: ColumnOrName | Numeric): Column {
  return invoke("bit_get", col, orConstant(pos));
}

/** Another name for `bit_get`. */
export function getbit(col: ColumnOrName, pos: ColumnOrName | Numeric): Column {
  return invoke("getbit", col, orConstant(pos));
}

/** Which bitmap of 32,768 bits holds a number. */
export function bitmap_bucket_number(col: ColumnOrName): Column {
  return invoke("bitmap_bucket_number", col);
}

/** The position of a number within its bitmap. */
export function bitmap_bit_position(col: ColumnOrName): Column {
  return invoke("bitmap_bit_position", col);
}

/** The number of bits that are set in a bitmap. */
export function bitmap_count(col: ColumnOrName): Column {
  return invoke("bitmap_count", col);
}

/** The older name of `bitwise_not`. */
export const bitwiseNOT = bitwise_not;

/** The older name of `shiftleft`. */
export const shiftLeft = shiftleft;

/** The older name of `shiftright`. */
export const shiftRight = shiftright;

/** The older name of `shiftrightunsigned`. */
export const shiftRightUnsigned = shiftrightunsigned;
