export { I18nError, type I18nErrorCode } from './base/error.js'
export { type CompileOptions, compileCatalog } from './catalog/compile-catalog.js'
export type { CompiledCatalog } from './catalog/compiled-format.js'
export {
  createHtmlI18n,
  createI18n,
  type HtmlI18n,
  type HtmlI18nOptions,
  type StringI18n,
} from './catalog/create-i18n.js'
export { matchLocale } from './catalog/match-locale.js'
export type { CatalogOptions as I18nOptions } from './catalog/options.js'
export { createFormatter, type Formatter, type FormatterOptions } from './format/create-formatter.js'
export type { Formats } from './format/run.js'
export { parse } from './message/parse.js'
export { print } from './message/print.js'
export type { Messages, Syntax, SyntaxCatalog } from './message/syntax.js'
export type { MessageNode, MessageTree } from './message/tree.js'
