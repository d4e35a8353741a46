import type { CatalogOptions } from '../catalog/options.js'
import type { Messages } from '../message/syntax.js'
import type { I18nState } from './slice.js'

/** What a store holds for us: the slice at `state.i18n`, else one catalog at `state.translations`. */
export const storeOptions = (state: unknown): CatalogOptions<never> => {
  const { i18n, translations } = (state ?? {}) as { i18n?: I18nState; translations?: Messages }
  return i18n?.catalogs ? { locale: i18n.locale, catalogs: i18n.catalogs } : { messages: translations }
}
