/** Remembers a function's results by text, and forgets them all once there are `limit`. */
export function memoize<T>(compute: (text: string) => T, limit = 1024): (text: string) => T {
  const results = new Map<string, T>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      result = compute(text);
      if (results.size >= limit) results.clear();
      if (result !== undefined) results.set(text, result);
    }
    return result;
  };
}
