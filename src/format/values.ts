/** An element, a function, or a list that holds one. A symbol marks an element, so JSON cannot forge one. */
export const isRich = (value: unknown): boolean =>
  typeof value === 'object'
    ? Array.isArray(value)
      ? value.some(isRich)
      : typeof (value as { $$typeof?: unknown } | null)?.$$typeof === 'symbol'
    : typeof value === 'function'

/** The values of a call: a spread list, one array, or one dictionary. */
export const toValues = (list: unknown[]): object | undefined => {
  const first = list[0] as { $$typeof?: unknown }
  if (list.length === 1 && first && typeof first === 'object' && !(first instanceof Date) && !first.$$typeof)
    return first
  return list.length ? list : undefined
}

/** Whether the values make the result an element. */
export const holdsRich = (values: object | undefined): boolean | undefined => {
  try {
    return values && Object.values(values).some(isRich)
  } catch {
    // A value that cannot be read is reported where the message uses it.
  }
}

export const toText = (value: unknown): string => (value == null || typeof value === 'boolean' ? '' : String(value))

/** Numbers, bigints and numeric strings count. Throws on anything else. */
export const toNumber = (value: unknown): number => {
  const number = typeof value === 'number' ? value : +(`${value}`.trim() || Number.NaN)
  if (Number.isNaN(number)) throw new RangeError('not a number')
  return number
}
