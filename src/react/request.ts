import { cache } from 'react'
import type { I18nSelector } from './types.js'

// React gives each server request its own result of a cached function.
const currentRequest = /* @__PURE__ */ cache((): { i18n?: I18nSelector } => ({}))

export function setRequestI18n(i18n: I18nSelector): void {
  if (typeof i18n !== 'function') throw new TypeError('setRequestI18n needs the result of createI18n(options)')
  currentRequest().i18n = i18n
}

export function getRequestI18n(): I18nSelector {
  const { i18n } = currentRequest()
  if (i18n) return i18n
  throw new Error(
    'This request has no i18n yet. Call setRequestI18n(createI18n({ locale, messages })) at the top of each page and layout. Outside a Server Component render, use the result of createI18n directly.',
  )
}
