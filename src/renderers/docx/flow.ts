import { ExternalHyperlink, type IParagraphOptions, Paragraph, Tab, Table, TextRun } from 'docx'
import { type Stretch, stretchesOf } from './directions.js'
import type { Setting } from './setting.js'

export type Block = Paragraph | Table

function runsOf({ text, rtl }: Stretch, { run }: Setting): TextRun[] {
  const options = { ...run, ...(rtl && { rightToLeft: true }) }
  // Word shows a line end inside text as a space.
  return text.split(/(\r\n?|\n|\t)/).flatMap((part, index) => {
    // The `docx` package replaces its own `{placeholders}` wherever they stand, so a run ends at each brace.
    if (index % 2 === 0) return (part.match(/[^{]*\{|[^{]+/g) ?? []).map((text) => new TextRun({ ...options, text }))
    return new TextRun({ ...options, ...(part === '\t' ? { children: [new Tab()] } : { break: 1 }) })
  })
}

/** Gathers text into paragraphs. Word has no nesting of blocks, so one that opens ends the paragraph before it. */
export class Flow {
  readonly blocks: Block[] = []
  /** The bullet or number that the next paragraph gets: only the first of a list item has one. */
  marker: IParagraphOptions['numbering']
  #pieces: { link: Setting['link']; runs: TextRun[] }[] = []
  #hasContent = false

  addText(text: string, setting: Setting): void {
    this.#hasContent ||= /[^ \t\r\n]/.test(text)
    this.addStretches(stretchesOf(text, setting.rtl), setting)
  }

  addBreak(setting: Setting): void {
    this.#hasContent = true
    this.addText('\n', setting)
  }

  addStretches(stretches: Stretch[], setting: Setting): void {
    let piece = this.#pieces.at(-1)
    if (!stretches.length) return
    if (!piece || piece.link !== setting.link) {
      piece = { link: setting.link, runs: [] }
      this.#pieces.push(piece)
    }
    for (const stretch of stretches) for (const run of runsOf(stretch, setting)) piece.runs.push(run)
  }

  /** Ends the paragraph of the block `setting`. White space alone makes none, unless `keepEmpty`. */
  endParagraph({ paragraph, rtl }: Setting, keepEmpty = false): void {
    if (this.#hasContent || keepEmpty) {
      const children = this.#pieces.flatMap(({ link, runs }): (TextRun | ExternalHyperlink)[] =>
        link ? [new ExternalHyperlink({ link: link.href, children: runs })] : runs,
      )
      // A marker brings its own indent.
      const marker = this.marker && { numbering: this.marker, indent: undefined }
      // A table has no margin of its own.
      const gap = this.blocks.at(-1) instanceof Table &&
        !paragraph.heading && { spacing: { ...paragraph.spacing, before: 200 } }
      this.blocks.push(
        new Paragraph({ ...paragraph, ...marker, ...gap, ...(rtl && { bidirectional: true }), children }),
      )
      this.marker = undefined
    }
    this.#pieces = []
    this.#hasContent = false
  }
}
