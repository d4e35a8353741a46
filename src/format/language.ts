import { memo } from '../base/memo.js'
import { intl } from './intl.js'

/** A locale, with what formatting in it needs. */
export interface Language {
  /** The canonical tag: `pt-BR` for `PT_br`. */
  locale: string
  /** The language with its likely script, such as `zh-Hant`. Locales that share it can stand in for each other. */
  writing: string
  rtl: boolean
  // `Intl` calls take most of a plural's time, and counts repeat.
  plural(count: number): string
  selectordinal(count: number): string
  pound(count: number | bigint): string
}

/** The language that `name` stands for, or `undefined` if it is no locale. */
export const languageOf = /* @__PURE__ */ memo((name: string): Language | undefined => {
  try {
    const parsed = intl('Locale', name.replace(/_/g, '-'))
    const locale = `${parsed}`
    const { language, script } = parsed.maximize()
    const remember = (api: 'PluralRules' | 'NumberFormat', method: string, options?: object) => {
      let instance: Record<string, (count: unknown) => string> | undefined
      return memo((count) => {
        instance ??= intl(api, locale, options) as never
        return instance[method]?.(count) as string
      })
    }
    return {
      locale,
      writing: `${language}-${script}`,
      rtl: /Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg/.test(script as string),
      plural: remember('PluralRules', 'select'),
      selectordinal: remember('PluralRules', 'select', { type: 'ordinal' }),
      pound: remember('NumberFormat', 'format'),
    }
  } catch (error) {
    // A missing API is not the locale's fault.
    if (!Intl.Locale) throw error
  }
})
