export type Edit = [start: number, end: number, text: string]

/** Applies edits that do not overlap. Insertions at one spot keep their order. */
export function applyEdits(text: string, edits: Edit[]): string {
  let result = ''
  let done = 0
  for (const [start, end, replacement] of edits.toSorted((a, b) => a[0] - b[0] || a[1] - b[1])) {
    result += text.slice(done, Math.max(done, start)) + replacement
    done = Math.max(done, end)
  }
  return result + text.slice(done)
}

export const lineEndOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n'

/** The blanks between the start of the line and `offset`, or `undefined` if anything else is there. */
export function indentAt(text: string, offset: number): string | undefined {
  let start = offset
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--
  return !start || /[\r\n]/.test(text[start - 1] as string) ? text.slice(start, offset) : undefined
}
