// The forms of a field that every parser reads alike. Each is one bit, so a set is their sum.
/** `-12`, within 32 bits. */
export const INT = 1;
/** Up to 18 digits. */
export const LONG = 2;
/** `-1.25` */
export const FRACTION = 4;
/** `1.25e-7` */
export const SCIENTIFIC = 8;
/** `2024-02-29` */
export const DATE = 16;
/** `2024-02-29 23:59:59`, also with a T and with up to six digits after the second. */
export const TIMESTAMP = 32;
/** `true` or `false`, in either case. */
export const BOOLEAN = 64;
/** Any other text. */
export const OTHER = 128;
/** `""`, where that is not null. */
export const QUOTED_EMPTY = 256;
export const ALL_SHAPES = 0xffff;
