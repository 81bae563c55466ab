const MOST_REMEMBERED = 256;

/** `compile`, run once for each pattern of a query unless there are very many. */
export function remembered<Key, Value>(compile: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, { key: Key; value: Value }>();
  let last: { key: Key; value: Value } | undefined;
  return (key) => {
    // A pattern seldom changes from one row to the next, and to compare it costs less than to hash it.
    if (last && last.key === key) return last.value;
    last = known.get(key);
    if (!last) {
      if (known.size === MOST_REMEMBERED) known.clear();
      last = { key, value: compile(key) };
      known.set(key, last);
    }
    return last.value;
  };
}
