import { DOMParser, type DOMParserOptions, type Document } from '@xmldom/xmldom'

/** Where xmldom says that a node or a fault is. */
export interface Located {
  lineNumber?: number
  columnNumber?: number
}

/**
 * Throws at the first fault, after telling `onFault`: xmldom would only warn of some, and guess. It knows XML's five
 * entities alone, and neither fetches nor expands a declared one.
 */
export function parseWellFormed(
  source: string,
  { onFault, ...options }: DOMParserOptions & { onFault?(message: string, place: Located): void },
): Document {
  const parser = new DOMParser({
    ...options,
    // The default also rewrites U+0085 and U+2028, which XML 1.0 leaves alone.
    normalizeLineEndings: (text) => text.replace(/\r\n?/g, '\n'),
    onError(_level, message, { locator }) {
      if (/replacement character/i.test(message)) return
      onFault?.(message, locator ?? {})
      throw new SyntaxError(message)
    },
  })
  return parser.parseFromString(source, 'text/xml')
}
