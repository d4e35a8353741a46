import { displayPath, displayPlace, type Place } from '../files/place.js'
import type { Diagnostic } from '../project/diagnostic.js'
import { count, paint, printable, say } from './terminal.js'

const FRAME_WIDTH = 100
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60]|\p{Emoji_Presentation}/gu

/** The line of a place, cut to fit, with a caret under the spot. */
export function codeFrame({ line, column, lineText }: Place): string {
  const start = Math.max(0, Math.min(column - 1 - FRAME_WIDTH / 2, lineText.length - FRAME_WIDTH))
  const before = (start ? '…' : '') + printable(lineText.slice(start, column - 1))
  const end = start + FRAME_WIDTH
  const after = printable(lineText.slice(column - 1, end)) + (end < lineText.length ? '…' : '')
  const cells = before.replace(WIDE, '  ').replace(/[\p{Mn}\p{Cf}]/gu, '').length
  return `  ${line} | ${before}${after}\n  ${' '.repeat(`${line}`.length)} | ${' '.repeat(cells)}^`
}

function asText({ severity, code, message, place, key }: Diagnostic): string {
  const label = paint(severity === 'error' ? 'red' : 'yellow', severity)
  const name = key === undefined ? '' : ` ${printable(key.length > 80 ? `${key.slice(0, 80)}…` : key)}`
  const heading = `${paint('bold', printable(displayPlace(place)))} ${label} ${paint('dim', `[${code}]`)}${name}`
  // A missing key has no spot of its own to show.
  return `${heading}\n  ${printable(message)}\n${code === 'missing-key' ? '' : `${codeFrame(place)}\n`}`
}

/** A GitHub Actions workflow command. The escapes keep a message from ending it or starting another. */
function asAnnotation({ severity, code, message, place, key }: Diagnostic): string {
  const data = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent))
  const property = (text: string): string => data(text).replace(/[:,]/g, encodeURIComponent)
  const where = `file=${property(displayPath(place.path))},line=${place.line},col=${place.column}`
  return `::${severity} ${where},title=${property(code)}::${data(key === undefined ? message : `${key}: ${message}`)}`
}

export function printDiagnostics(diagnostics: Diagnostic[], format: 'text' | 'github' = 'text'): void {
  if (diagnostics.length) say(diagnostics.map(format === 'github' ? asAnnotation : asText).join('\n'))
}

export const countErrors = (diagnostics: Diagnostic[]): number =>
  diagnostics.filter(({ severity }) => severity === 'error').length

/** `2 errors, 1 warning` */
export function tally(diagnostics: Diagnostic[]): string {
  const errors = countErrors(diagnostics)
  return `${count(errors, 'error')}, ${count(diagnostics.length - errors, 'warning')}`
}
