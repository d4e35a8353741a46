import { I18nError } from '../base/error.js'
import { memo } from '../base/memo.js'

export const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other']

export interface PluralRules {
  select(count: number): string
  categories: string[]
  /** The categories that whole numbers take, by first use. Russian has `other` for fractions alone. */
  everyday: string[]
}

const rulesFor = /* @__PURE__ */ memo((id: string): PluralRules => {
  const [type, locale] = id.split(' ') as [Intl.PluralRuleType, string]
  const rules = new Intl.PluralRules(locale.replaceAll('_', '-'), { type })
  return {
    select: (count) => rules.select(count),
    categories: rules.resolvedOptions().pluralCategories,
    everyday: [...new Set(Array.from({ length: 200 }, (_, count) => rules.select(count)))],
  }
})

export const pluralRules = (locale: string, type: Intl.PluralRuleType = 'cardinal'): PluralRules =>
  rulesFor(`${type} ${locale}`)

/**
 * Which of the `written` categories serves as `other`. Russian and Polish catalogs rarely hold `other`, and their last
 * form stands in. There is none if forms are missing, since a singular must not pass for a plural.
 */
export const otherAmong = (written: string[], { everyday }: PluralRules): string | undefined =>
  written.includes('other') || everyday.every((category) => written.includes(category))
    ? CATEGORIES.findLast((category) => written.includes(category))
    : undefined

/** Reads one of a message's several entries. An error's offset is in that entry, so it names the entry. */
export function inEntry<Result>(key: string, read: () => Result): Result {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof I18nError) || / \(in ".*"\)$/s.test(error.detail)) throw error
    const { code, detail, offset, line, column } = error
    throw new I18nError(code, `${detail} (in "${key}")`, { offset, line, column })
  }
}
