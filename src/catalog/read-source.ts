import type { I18nError } from '../base/error.js'
import { memo } from '../base/memo.js'
import { parse } from '../message/parse.js'
import type { Syntax } from '../message/syntax.js'
import type { MessageTree, ReadyMessage } from '../message/tree.js'
import type { Reader } from './reader.js'

/** In characters of source. A tree takes up to about 40 bytes for each. */
const CACHE_BUDGET = 25e4

const defaultSyntax: Syntax = { parse }
// Shared by all instances, since a server makes one for each request.
let charactersCached = 0
let parsers = /* @__PURE__ */ new WeakMap<Syntax, (source: string) => ReadyMessage>()

function ready(source: string, read: () => MessageTree | undefined): ReadyMessage | undefined {
  try {
    const tree = read()
    return tree?.every((node) => typeof node === 'string') ? tree.join('') : tree
  } catch (thrown) {
    const { code, detail, message, offset } = thrown as I18nError
    return [['broken', source, code === 'limit' ? code : 'syntax', detail ?? message, offset ?? 0]]
  }
}

/** The reader that parses, in the default syntax or the app's. */
export const readSource: Reader = (entry, { syntax = defaultSyntax, keepEmpty }, key, catalog) => {
  if (Array.isArray(entry)) return entry
  const source = typeof entry === 'string' ? entry : undefined
  const resolved =
    catalog && ready(source ?? (key as string), () => syntax.resolve?.(key as string, { ...catalog, keepEmpty }))
  if (resolved !== undefined || source === undefined) return resolved
  if (charactersCached > CACHE_BUDGET) {
    parsers = new WeakMap()
    charactersCached = 0
  }
  let parser = parsers.get(syntax)
  if (!parser) {
    parser = memo((text) => {
      charactersCached += text.length
      return ready(text, () => syntax.parse(text)) as ReadyMessage
    }, Infinity)
    parsers.set(syntax, parser)
  }
  return parser(source)
}
