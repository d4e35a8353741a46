import { type Language, languageOf } from '../format/language.js'

/** The tags to try for a language, best first: `de-AT`, `de`. It never changes script, so `zh-TW` skips `zh`. */
export const localeChain = ({ locale, writing }: Language): string[] => {
  const chain = locale.split('-').map((_, index, parts) => parts.slice(0, parts.length - index).join('-'))
  chain.splice(-1, 0, writing)
  return chain.filter((tag) => languageOf(tag)?.writing === writing)
}
