/** Adds a value to the list that a key has. */
export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

const NOTHING = Symbol('undefined');

/** `compute`, called at most once for each key. */
export function memoize<Result, Key = string>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result | typeof NOTHING>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined) return known === NOTHING ? (undefined as Result) : known;
    const result = compute(key);
    results.set(key, result === undefined ? NOTHING : result);
    return result;
  };
}
