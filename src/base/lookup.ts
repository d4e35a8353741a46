/** Reads an own property, so that `constructor` and `__proto__` are names like any other. */
export const own = <Value = unknown>(source: object | null | undefined, name: string): Value | undefined =>
  Object.hasOwn(source ?? {}, name) ? (source as Record<string, Value>)[name] : undefined

/** Finds `key` in a flat or nested dictionary. At each level an exact key wins over a dotted path. */
export const lookup = (source: unknown, key: string): unknown => {
  if (typeof source !== 'object') return
  let found = own(source, key)
  for (let dot = key.indexOf('.'); found === undefined && dot > 0; dot = key.indexOf('.', dot + 1)) {
    found = lookup(own(source, key.slice(0, dot)), key.slice(dot + 1))
  }
  return found
}
