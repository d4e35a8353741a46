import type { I18nError } from '../base/error.js'
import { lookup, own } from '../base/lookup.js'
import type { BrokenNode, MarkerNode, MessageNode, TagNode, ValueNode } from '../message/tree.js'
import { formatValue } from './format-value.js'
import { isolate } from './isolate.js'
import { isBuiltinTag, isSafeAttribute } from './policy.js'
import type { Attributes, Filled, Problem, Run } from './run.js'
import { isRich, toNumber, toText } from './values.js'

type Node = Exclude<MessageNode, string> | BrokenNode
/** What `#` prints: a number, or the text of a value that was none. */
type Count = number | bigint | string | undefined

/** The one interpreter. Values enter here, after parsing, and only ever as text or as the app's own elements. */
export const fill = (nodes: (string | Node)[], run: Run, count?: Count): Filled => {
  let text = ''
  let parts: unknown[] | undefined
  for (const node of nodes) {
    const part = typeof node === 'string' ? node : fillSafely(node, run, count)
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

const fillSafely = (node: Node, run: Run, count: Count): Filled => {
  let value: unknown
  try {
    const name = node[1] as string
    value = typeof name === 'string' ? own(run.values, name) : name && lookup(run.values, name[0] as string)
    return fillNode(node, value, run, count)
  } catch (error) {
    run.problems.push(
      (error as I18nError)?.code === 'missing-intl'
        ? ['missing-intl', (error as I18nError).detail]
        : ['invalid-value', `{${node[1]}}: ${(error as Error)?.message}`],
    )
    try {
      if (node[0] === 'tag') return fill(node[2], run, count)
      const text = isRich(value) ? '' : toText(value)
      return node[0] === 'plural' || node[0] === 'selectordinal' ? fill(node[2].other as Node[], run, text) : text
    } catch {
      return ''
    }
  }
}

const fillNode = (node: Node, value: unknown, run: Run, count: Count): Filled => {
  const kind = node[0]
  if (kind === 'pound') return typeof count === 'string' ? count : run.language.pound(count as number)
  if (kind === 'broken') {
    run.problems.push(node.slice(2) as Problem)
    return node[1]
  }
  if (kind === 'tag' || kind === 'marker' || (kind === 'value' && isRich(value)))
    return fillTag(node, value, run, count)
  const isMissing = value === undefined && !Object.hasOwn(run.values ?? {}, node[1] as string)
  if (isMissing && !(kind === 'select' && node[2].undefined)) {
    run.problems.push(['missing-value', `${node[1]}`])
    return `{${node[1]}}`
  }
  if (kind === 'value') return fillValue(value, run)
  if (kind === 'select') return fill(own(node[2], String(value)) ?? (node[2].other as Node[]), run, count)
  if (kind === 'plural' || kind === 'selectordinal') {
    const branches = node[2]
    const number = toNumber(value)
    const shown = number - node[3] + 0
    const branch = branches[`=${number}`] ?? branches[run.language[kind](shown)] ?? branches.other
    return fill(branch as Node[], run, typeof value === 'bigint' && !node[3] ? value : shown)
  }
  return formatValue(kind, value, node[2] as string, node[3] as object, run.language.locale, run.options)
}

const fillValue = (value: unknown, { language, options, output }: Run): string => {
  if (typeof value !== 'string') {
    return value instanceof Date ? formatValue('date', value, '', {}, language.locale, options) : toText(value)
  }
  return (output ? options.isolate !== 'never' : options.isolate === 'always') ? isolate(value, language.rtl) : value
}

/** Fills a pair, a marker, or a `{name}` whose value is an element or a function. */
const fillTag = (node: TagNode | MarkerNode | ValueNode, value: unknown, run: Run, count: Count): Filled => {
  const { options, output, problems } = run
  const kind = node[0]
  const name = node[1] as string
  const children = kind === 'tag' ? fill(node[2], run, count) : undefined
  let filler = kind === 'value' ? undefined : own(run.tags, name)
  const isArgument = !filler && isRich(value)
  if (isArgument) filler = value
  if (!filler && kind === 'marker' && Object.hasOwn(run.values ?? {}, name)) return fillValue(value, run)
  // An unclosed `<b>` that nobody supplied is prose about the tag, not the tag.
  const prose = kind === 'marker' ? node[2] : ''
  filler ||= own(options.tags, name) || (!prose && options.builtinTags !== false && isBuiltinTag(name) && name)
  if (!filler && prose) return prose
  if (!filler && !/^w?br$/.test(name)) problems.push(['unknown-tag', name])

  const attributes: Attributes = {}
  for (const [attribute, nodes] of node[3] ?? []) {
    const text = fill(nodes, { ...run, output: undefined, options: { ...options, isolate: 'never' } }) as string
    if (isSafeAttribute(attribute, text, options.attributes)) attributes[attribute] = text
    else problems.push(['unsafe-attribute', attribute])
  }
  if (!filler || !output) return children ?? (name === 'br' ? '\n' : '')

  // Keyed by name, not by place, so that a translation that reorders the sentence remounts nothing.
  run.seen ??= new Map()
  const occurrence = (run.seen.get(name) ?? 0) + 1
  run.seen.set(name, occurrence)
  return output(filler, children, attributes, `${name}:${occurrence}`, isArgument)
}
