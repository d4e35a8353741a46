import { displayPlace, type Place } from '../files/place.js'
import type { OverlayError } from './runtime/overlay.js'

export interface Problem {
  isError: boolean
  message: string
  place: Place
}

/** As much of a line as a frame shows on each side of the spot. */
const FRAME_REACH = 60

export const describe = ({ place, message }: Problem): string => `${displayPlace(place)}: ${message}`

/** One error for Vite: it points at the first problem and lists them all. */
export function toViteError(problems: [Problem, ...Problem[]]): OverlayError {
  const { path, line, column, lineText } = problems[0].place
  const start = Math.max(0, column - 1 - FRAME_REACH)
  const shown = lineText.slice(start, column + FRAME_REACH).replaceAll('\t', ' ')
  return {
    message: problems.map(describe).join('\n'),
    frame: `${line} | ${shown}\n${' '.repeat(`${line}`.length)} | ${' '.repeat(column - 1 - start)}^`,
    loc: { file: path, line, column },
  }
}

export const some = <Item>(items: Item[]): items is [Item, ...Item[]] => items.length > 0
