import { I18nError, type I18nErrorCode } from '../base/error.js'
import { lookup, own } from '../base/lookup.js'
import type { Attribute, Branches, FormatNode, ReadyMessage } from '../message/tree.js'
import { intl } from './intl.js'
import type { Language } from './language.js'
import { isBuiltinTag, isSafeAttribute } from './policy.js'
import type { Attributes, Filled, FillOptions, Output } from './run.js'
import { isRich } from './values.js'

type Nodes = Exclude<ReadyMessage, string>
/** Any node, by position. `message/tree.ts` says what `content` and `extra` are for each kind. */
type Fields = [kind: Exclude<Nodes[number], string>[0], name: string, content: unknown, extra: unknown, offset?: number]

type Style = { locale?: string; scale?: number; unit: Intl.RelativeTimeFormatUnit }

/** `offset` comes only with a message that could not be read. */
export type Report = (code: I18nErrorCode, detail: string, offset?: number) => void

/**
 * The one interpreter. Values enter here, after parsing, and only ever as text or as the app's own elements.
 * With no `output`, the result is a plain string.
 */
export const fill = (
  message: Nodes,
  language: Language,
  options: FillOptions,
  values: object | undefined,
  tags: object | undefined,
  output: Output | undefined,
  report: Report,
): Filled => {
  const occurrences: Record<string, number> = {}

  /** `count` is what `#` prints. */
  const fillNodes = (nodes: Nodes, count?: string): Filled => {
    let text = ''
    let parts: unknown[] | undefined
    for (const node of nodes) {
      const part = typeof node === 'string' ? node : fillNode(node as Fields, count)
      if (typeof part === 'string') text += part
      else {
        parts ??= []
        if (text) parts.push(text)
        parts.push(...part)
        text = ''
      }
    }
    if (text) parts?.push(text)
    return parts ?? text
  }

  const fillNode = ([kind, name, content, extra, offset]: Fields, count?: string): Filled => {
    // What is known so far. It stands if the rest throws.
    let shown: Filled | undefined
    try {
      if (kind === 'pound') return count as string
      if (kind === 'broken') {
        report(content as I18nErrorCode, extra as string, offset)
        return name
      }
      const value = typeof name === 'string' ? own(values, name) : lookup(values, name[0])
      const isGiven = value !== undefined || Object.hasOwn(values ?? {}, name)
      const branches = content as Branches
      let filler = ((kind === 'tag' || kind === 'marker') && own(tags, name)) || (isRich(value) && value)

      if (filler || kind === 'tag' || (kind === 'marker' && !isGiven)) {
        if (kind === 'tag') shown = fillNodes(content as Nodes, count)
        // An unclosed `<b>` that nobody supplied is prose about the tag, not the tag.
        const prose = kind === 'marker' && (content as string)
        filler ||= own(options.tags, name) || (!prose && options.builtinTags !== false && isBuiltinTag(name) && name)
        if (!filler) {
          if (prose) return prose
          if (name !== 'br') report('unknown-tag', name)
        }
        const attributes: Attributes = {}
        for (const [name, nodes] of (extra ?? []) as Attribute[]) {
          const text = fill(
            nodes,
            language,
            { ...options, isolate: 'never' },
            values,
            tags,
            undefined,
            report,
          ) as string
          if (isSafeAttribute(name, text, options.attributes)) attributes[name === 'class' ? 'className' : name] = text
          else report('unsafe-attribute', name)
        }
        if (!filler || !output) return shown ?? (name === 'br' ? '\n' : '')
        // Keyed by name, not by place, so that a translation that reorders the sentence remounts nothing.
        occurrences[name] = (own<number>(occurrences, name) ?? 0) + 1
        return output(filler, shown, attributes, `${name} ${occurrences[name]}`, filler === value)
      }

      if (!isGiven && !branches?.undefined) {
        report('missing-value', `${name}`)
        return `{${name}}`
      }
      if (kind === 'select') return fillNodes(own(branches, String(value)) ?? (branches.other as Nodes), count)
      shown = value == null || value === !!value ? '' : String(value)
      if (kind === 'value' || kind === 'marker') {
        if (!(value instanceof Date)) {
          const isolates = output ? options.isolate !== 'never' : options.isolate === 'always'
          // Text whose first letter runs against the sentence would reorder the words around it.
          const letter = isolates && value === shown && /\p{L}/u.exec(shown)
          return letter && /[\u0590-\u08ff\ufb1d-\ufefc\ud802\ud803\ud83a]/.test(letter[0]) !== language.rtl
            ? `\u2068${shown}\u2069`
            : shown
        }
        kind = 'date'
      }
      // Read from the text, so that bigints and numeric strings count.
      const number = +(shown.trim() || NaN)
      const style = (own(options.formats?.[kind as FormatNode[0]], content as string) ?? extra) as Style
      if (kind === 'date' || kind === 'time') {
        return intl('DateTimeFormat', language.locale, { timeZone: options.timeZone, ...style }).format(
          // Only ISO text counts: `new Date` makes a date of almost anything, and a different one in each browser.
          value instanceof Date || /^\d{4}-/.test(shown) ? new Date(value as Date) : number,
        )
      }
      if (kind === 'list') return intl('ListFormat', language.locale, style).format(value as string[])
      if (Number.isNaN(number)) {
        report('invalid-value', `${name}`)
        return branches.other ? fillNodes(branches.other, shown) : shown
      }
      if (branches.other) {
        const [category, digits] = language.plural(kind === 'plural' ? undefined : 'ordinal')(
          extra ? number - (extra as number) : shown,
        )
        return fillNodes(branches[`=${number}`] ?? branches[category] ?? branches.other, digits)
      }
      // The text goes in where it can, since it holds more digits than a number does.
      return intl(
        kind === 'number' ? 'NumberFormat' : 'RelativeTimeFormat',
        style.locale ?? language.locale,
        style,
      ).format((style.scale ? number * style.scale : shown) as number, style.unit)
    } catch (error) {
      // Thrown by a strict `onError`, or for a missing `Intl` API. Neither is the value's fault.
      if (error instanceof I18nError) throw error
      report('invalid-value', `${name}`)
      return shown ?? ''
    }
  }

  return fillNodes(message)
}
