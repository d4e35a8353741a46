/**
 * Remembers what `compute` returns, `undefined` excepted. A string key costs its length and any other key 1;
 * when the budget is spent the cache starts afresh, which costs hits nothing, unlike keeping an order of use.
 */
export const memo = <Key, Result>(compute: (key: Key) => Result, budget = 1e3): ((key: Key) => Result) => {
  const results = new Map<Key, Result>()
  let spent = 0
  return (key) => {
    let result = results.get(key)
    if (result === undefined) {
      result = compute(key)
      if (result !== undefined) {
        if (spent > budget) {
          results.clear()
          spent = 0
        }
        spent += (key as string).length || 1
        results.set(key, result)
      }
    }
    return result
  }
}
