import { I18nError } from '../base/error.js'
import { lookup, own } from '../base/lookup.js'
import { memo } from '../base/memo.js'
import { warnOnce } from '../base/warn-once.js'
import { fill } from '../format/fill.js'
import { type Language, languageOf } from '../format/language.js'
import type { Filled, Output, Problem } from '../format/run.js'
import { toValues } from '../format/values.js'
import type { ReadyMessage } from '../message/tree.js'
import { FORMAT_VERSION, VERSION_KEY } from './compiled-format.js'
import { localeChain } from './locale-chain.js'
import type { CatalogOptions } from './options.js'
import type { Reader } from './reader.js'
import { unusedValues } from './unused-values.js'

export type Key = string | number
/** A fallback text or template, or a tree that needs no reading. */
export type Inline = ReadyMessage | null | undefined

/** Finds and fills a message. With no `key`, `inline` is a template in the active locale. */
export type Render = (
  output: Output | undefined,
  key: Key | undefined,
  inline: Inline,
  values?: object,
  tags?: object,
) => Filled

/** Turns one call into the result that its entry point promises. */
export type Finish = (render: Render, key: Key | undefined, inline: Inline, values: object | undefined) => unknown

/** What every `createI18n` returns, before its entry point gives it public types. */
export interface Translator {
  (key: Key, ...rest: unknown[]): unknown
  rich(key: Key, ...rest: unknown[]): unknown
  format(template: string, ...values: unknown[]): unknown
  has(key: Key): boolean
  locale: string
  dir: 'ltr' | 'rtl'
  // The rest is for this package's own components.
  options: CatalogOptions
  render: Render
  report(problem: Problem, key?: Key): void
}

/** One step of the chain: the language to format in, and the catalog's messages, or none for the inline text. */
type Source = [language: Language, find?: (key: Key) => ReadyMessage | undefined, isActive?: boolean]

export const createTranslator = (
  read: Reader,
  { messages, ...options }: CatalogOptions,
  finish: Finish,
  finishRich = finish,
): Translator => {
  const isDevelopment = process.env.NODE_ENV !== 'production'
  const {
    sourceLocale = 'en',
    fallbackLocales = [],
    keepEmpty,
    onError = isDevelopment ? warnOnce : undefined,
  } = options
  const report = ([code, detail, offset]: Problem, key?: Key, locale?: string): void =>
    onError?.(new I18nError(code, detail, { key, locale, offset }))
  const resolve = (name: string): Language | undefined =>
    languageOf(`${name}`) ?? (report(['invalid-locale', name], undefined, name) as undefined)

  const source = resolve(sourceLocale) ?? (languageOf('en') as Language)
  const active = resolve(options.locale ?? source.locale) ?? source
  const { locale } = active
  // A German message is formatted as Austrians write numbers, an English stand-in as English.
  const formatIn = (language: Language): Language => (language.writing === active.writing ? active : language)
  // Filed under their locale, `messages` stay right for a nested provider that changes it.
  if (messages) options.catalogs = { ...options.catalogs, [locale]: messages }
  const catalogs = Object.entries(options.catalogs ?? {}).map(([name, catalog]) => [resolve(name), catalog] as const)

  const sources: Source[] = []
  const wanted = [active, ...fallbackLocales.map(resolve), source]
  for (const tag of new Set(wanted.flatMap((language) => (language ? localeChain(language) : [])))) {
    for (const [language, messages] of catalogs) {
      if (language?.locale !== tag || !messages) continue
      const version = own(messages, VERSION_KEY)
      if (version && version !== FORMAT_VERSION) {
        report(['catalog-version', `${version}`], undefined, tag)
        continue
      }
      // Only keys that exist are remembered, so the catalog bounds this cache.
      const find = memo((key: Key) => {
        const entry = lookup(messages, `${key}`)
        const isMessage = typeof entry === 'string' ? entry || keepEmpty : version && Array.isArray(entry)
        return read(isMessage ? entry : undefined, options, `${key}`, { messages, locale: tag, keepEmpty })
      }, Infinity)
      sources.push([formatIn(language), find, formatIn(language) === active])
    }
  }
  sources.push([formatIn(source)])
  const template: Source[] = [[active, undefined, true]]

  const render: Render = (output, key, inline, values, tags) => {
    let shown: Filled | undefined
    let shownFault = 3
    for (const [language, find, isActive] of key === undefined ? template : sources) {
      const message = find ? find(key as Key) : read(inline ?? undefined, options)
      if (shownFault > 2 && !isActive && (message !== undefined || !find)) report(['missing-message', ''], key, locale)
      if (message === undefined) continue
      if (typeof message === 'string' && !isDevelopment) return message
      const problems: Problem[] = []
      const filled =
        typeof message === 'string' ? message : fill(message, { language, options, values, tags, output, problems })
      // 0 is a whole message, 1 lacks a value, 2 could not be read.
      let fault = message[0]?.[0] === 'broken' ? 2 : 0
      for (const problem of problems) {
        if (values && problem[0] === 'missing-value') fault = 1
        report(problem, key, language.locale)
      }
      if (isDevelopment && !fault && Array.isArray(values)) {
        for (const problem of unusedValues(message, values)) report(problem, key, language.locale)
      }
      if (!fault) return filled
      if (fault < shownFault) {
        shown = filled
        shownFault = fault
      }
    }
    return shown ?? `${key}`
  }

  const call =
    (end: Finish) =>
    (key: Key, ...rest: unknown[]): unknown => {
      const fallback = typeof (rest[0] ?? '') === 'string' ? (rest.shift() as string | undefined) : undefined
      return end(render, key ?? `${key}`, fallback, toValues(rest))
    }

  return Object.assign(call(finish), {
    rich: call(finishRich),
    format: (text: string, ...values: unknown[]) => {
      if (typeof text !== 'string') throw new TypeError('format needs a string')
      return finish(render, undefined, text, toValues(values))
    },
    has: (key: Key) => sources.some(([, find]) => find?.(key) !== undefined),
    locale,
    dir: active.rtl ? ('rtl' as const) : ('ltr' as const),
    options,
    render,
    report: (problem: Problem, key?: Key) => report(problem, key, locale),
  })
}
