// A row is a template, the family of its result, and notes. In a template, `{family}` is any
// expression of that family, `{@family}` a column's name, and `{constant}` one of CONSTANTS.
// A row with `each` stands for one row for each member of that family, which `T` then names.

/**
 * In ANSI mode it can fail. Spark does not say which of two errors comes first, nor whether an
 * operand that is not needed is computed, so there it stands outermost only.
 */
export const fails = true;
/** Nothing is computed from it: its last digit may differ, or its family is not known. */
export const outermost = undefined;
