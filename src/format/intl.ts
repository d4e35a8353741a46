import { I18nError } from '../base/error.js'
import { memo } from '../base/memo.js'

export type IntlName =
  'Locale' | 'PluralRules' | 'NumberFormat' | 'DateTimeFormat' | 'ListFormat' | 'RelativeTimeFormat'

const instanceFor = /* @__PURE__ */ memo((id: string) => {
  const [name, locale, options] = JSON.parse(id) as [IntlName, string, object]
  const Api = Intl[name] as new (locale: string, options: object) => unknown
  if (!Api) throw new I18nError('missing-intl', `@formatjs/intl-${name.toLowerCase()}`)
  return new Api(locale, options)
}, 3e4)

/** A shared instance of an `Intl` class: making one costs as much as using it a hundred times. */
export const intl = <Name extends IntlName>(name: Name, locale: string, options: object = {}) =>
  instanceFor(JSON.stringify([name, locale, options])) as InstanceType<(typeof Intl)[Name]>
