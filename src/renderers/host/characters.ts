// With the `u` flag a surrogate pair is one character, so only a lone half is outside these ranges.
export const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu
const MAY_BE_FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd]/

/** Drops the characters that XML 1.0 cannot hold, even escaped. */
export const legalText = (text: string): string => (MAY_BE_FORBIDDEN.test(text) ? text.replace(FORBIDDEN, '') : text)

const NAMED: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

export const toReference = (character: string): string => NAMED[character] ?? `&#${character.charCodeAt(0)};`

const escaperFor = (special: RegExp): ((text: string) => string) => {
  const needsWork = new RegExp(`${special.source}|${MAY_BE_FORBIDDEN.source}`)
  return (text) => (needsWork.test(text) ? legalText(text).replace(special, toReference) : text)
}

// A parser turns a bare carriage return into a line feed, and in an attribute any line end or tab into a space.
export const escapeText = /* @__PURE__ */ escaperFor(/[&<>\r]/g)
export const escapeAttribute = /* @__PURE__ */ escaperFor(/[&<>"\t\n\r]/g)
