import type { INumberingOptions } from 'docx'

/** Half an inch, in twentieths of a point. */
export const INDENT = 720
/** Word's lists have nine levels. */
const LAST_LEVEL = 8
const BULLETS = '•◦▪'

/** The numbering definitions of one document. */
export class Lists {
  readonly config: INumberingOptions['config'][number][] = []

  /** Defines a list, which counts on its own, and returns the marker of its items. Without `start` it has bullets. */
  add(depth: number, start: number | undefined): { reference: string; level: number } {
    const own = Math.min(depth, LAST_LEVEL)
    const reference = start === undefined ? `bullets-${own}` : `numbers-${this.config.length}`
    if (start !== undefined || !this.config.some((list) => list.reference === reference)) {
      const levels = Array.from({ length: own + 1 }, (_, level) => ({
        level,
        format: start === undefined ? ('bullet' as const) : ('decimal' as const),
        text: start === undefined ? BULLETS.charAt(level % BULLETS.length) : `%${level + 1}.`,
        start: start ?? 1,
        style: { paragraph: { indent: { left: INDENT * (level + 1), hanging: INDENT / 2 } } },
      }))
      this.config.push({ reference, levels })
    }
    return { reference, level: own }
  }
}
