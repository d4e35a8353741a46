import { own } from '../base/lookup.js'
import type { FormatNode } from '../message/tree.js'
import { intl } from './intl.js'
import type { FillOptions } from './run.js'
import { toNumber } from './values.js'

interface Style {
  locale?: string
  scale?: number
  unit?: Intl.RelativeTimeFormatUnit
}

/** Formats a value in the app's style of that name, else with `options`. Throws if the format cannot take it. */
export const formatValue = (
  kind: FormatNode[0],
  value: unknown,
  styleName: string,
  options: object,
  locale: string,
  { formats, timeZone }: FillOptions,
): string => {
  const style: Style = own(formats?.[kind], styleName) ?? options
  locale = style.locale ?? locale
  if (kind === 'list') return intl('ListFormat', locale, style).format(value as string[])
  if (kind === 'date' || kind === 'time') {
    // `new Date` would make a date of almost any text, and a different one in each browser.
    const isDate = value instanceof Date || /^\d{4}-\d\d/.test(value as string)
    return intl('DateTimeFormat', locale, { timeZone, ...style }).format(
      isDate ? new Date(value as string) : toNumber(value),
    )
  }
  const number = toNumber(value) * (style.scale ?? 1)
  return kind === 'number'
    ? // The value itself goes in where it can: a bigint or a numeric string holds more digits than a number.
      intl('NumberFormat', locale, style).format(style.scale ? number : (value as number))
    : intl('RelativeTimeFormat', locale, style).format(number, style.unit as Intl.RelativeTimeFormatUnit)
}
