/** A problem in a JSX string, with its place. */
export class JsxError extends Error {
  override name = 'JsxError'
  /** In UTF-16 units from 0. */
  readonly offset: number
  /** From 1. */
  readonly line: number
  /** From 1. */
  readonly column: number

  constructor(problem: string, source: string, offset: number, cause?: unknown) {
    const lines = source.slice(0, offset).split(/\r\n?|\n/)
    const column = (lines.at(-1) as string).length + 1
    super(`${problem} (line ${lines.length}, column ${column})`, cause === undefined ? undefined : { cause })
    this.offset = offset
    this.line = lines.length
    this.column = column
  }
}

/**
 * Thrown for something that a JSX string may not do. It costs only the expression at hand, where any other error
 * ends the render. It is no `Error`, because a stack trace would cost far more than the step that it is charged.
 */
export class Refusal {
  constructor(readonly problem: string) {}
}

export function refuse(problem: string): never {
  throw new Refusal(problem)
}
