/** Adds a value to the list that a key has. */
export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

const NOTHING = Symbol('undefined');

/** `compute`, called at most once for each key. */
export function memoize<Result, Key = string>(compute: (key: Key) => Result): (key: Key) => Result {
  return cachedIn(new Map(), compute);
}

/** As `memoize`, for a cache that outlives its keys, such as a module's for each site. */
export function memoizeWeakly<Result, Key extends object>(
  compute: (key: Key) => Result,
): (key: Key) => Result {
  return cachedIn(new WeakMap(), compute);
}

/** `compute`, called when its result is first asked for. */
export function lazy<Result>(compute: () => Result): () => Result {
  const cached = memoize(compute);
  return () => cached('');
}

function cachedIn<Result, Key>(
  results: {
    get(key: Key): Result | typeof NOTHING | undefined;
    set(key: Key, result: Result | typeof NOTHING): unknown;
  },
  compute: (key: Key) => Result,
): (key: Key) => Result {
  return (key) => {
    const known = results.get(key);
    if (known !== undefined) return known === NOTHING ? (undefined as Result) : known;
    const result = compute(key);
    results.set(key, result === undefined ? NOTHING : result);
    return result;
  };
}

/** Like `memoize`, for results that are large. It keeps the `most` that were last asked for. */
export function memoizeRecent<Result extends object>(
  most: number,
  compute: (key: string) => Result,
): (key: string) => Result {
  const results = new Map<string, Result>();
  return (key) => {
    const result = results.get(key) ?? compute(key);
    results.delete(key);
    results.set(key, result);
    if (results.size > most) results.delete(results.keys().next().value ?? key);
    return result;
  };
}
