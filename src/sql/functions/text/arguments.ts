/** An optional argument to spread into a call, which is shorter without it. */
export function ifGiven(value: unknown, convert = (given: unknown) => given): unknown[] {
  return value === undefined ? [] : [convert(value)];
}
