import type { Element } from '@xmldom/xmldom'
import { Table, TableCell, TableRow } from 'docx'
import { isElement } from '../host/dom.js'
import type { Block } from './flow.js'
import { integerAttribute, type Setting, settingIn } from './setting.js'

const MAX_COLUMNS = 63
const MAX_ROWS = 32_767
const CELL_MARGINS = { top: 60, bottom: 60, left: 100, right: 100 }

/** The children of a part of a table, which may only be the elements `allowed`. */
function partsOf(parent: Element, allowed: string[]): Element[] {
  return Array.from(parent.childNodes).flatMap((node) => {
    if (isElement(node) && allowed.includes(node.tagName)) return node
    if (!isElement(node) && !node.nodeValue?.trim()) return []
    const found = isElement(node) ? `<${node.tagName}>` : `the text "${node.nodeValue}"`
    throw new Error(`<${parent.tagName}> cannot hold ${found}, only ${allowed.map((name) => `<${name}>`).join(', ')}.`)
  })
}

function rowsOf(table: Element, setting: Setting) {
  return partsOf(table, ['caption', 'thead', 'tbody', 'tfoot', 'tr']).flatMap((part) => {
    if (part.tagName === 'caption') return []
    const isRow = part.tagName === 'tr'
    return (isRow ? [part] : partsOf(part, ['tr'])).map((row) => ({
      isHeader: part.tagName === 'thead',
      setting: settingIn(row, isRow ? setting : settingIn(part, setting)),
      cells: partsOf(row, ['td', 'th']).map((cell) => ({
        cell,
        columnSpan: integerAttribute(cell, 'colSpan', 1, MAX_COLUMNS) ?? 1,
        rowSpan: integerAttribute(cell, 'rowSpan', 1, MAX_ROWS) ?? 1,
      })),
    }))
  })
}

function countColumns(rows: ReturnType<typeof rowsOf>): number {
  const widths = rows.map(() => 0)
  rows.forEach(({ cells }, first) => {
    for (const { columnSpan, rowSpan } of cells) {
      const end = Math.min(first + rowSpan, rows.length)
      for (let row = first; row < end; row++) widths[row] = (widths[row] ?? 0) + columnSpan
    }
  })
  const count = widths.reduce((widest, width) => Math.max(widest, width), 0)
  if (count > MAX_COLUMNS) throw new RangeError(`This <table> has ${count} columns, and Word allows ${MAX_COLUMNS}.`)
  return count
}

/** A table of equal columns, after its caption. One with no cells, which Word would refuse, is left out. */
export function convertTable(
  table: Element,
  setting: Setting,
  convert: (element: Element, outer: Setting) => Block[],
): Block[] {
  const captions = Array.from(table.childNodes)
    .filter((node) => node.nodeName === 'caption')
    .flatMap((caption) => convert(caption as Element, { ...setting, paragraph: { keepNext: true } }))
  const rows = rowsOf(table, setting)
  const count = countColumns(rows)
  if (!count) return captions
  const columnWidth = Math.floor(setting.width / count)

  const tableRows = rows.map(({ isHeader, setting: row, cells }, index) => {
    const children = cells.map(({ cell, columnSpan, rowSpan }) => {
      const width = columnWidth * columnSpan
      const inCell: Setting = {
        ...row,
        run: cell.tagName === 'th' ? { ...row.run, bold: true } : row.run,
        paragraph: { alignment: row.paragraph.alignment, spacing: { after: 0 } },
        listDepth: 0,
        width: Math.max(width - CELL_MARGINS.left - CELL_MARGINS.right, MAX_COLUMNS),
      }
      const rowsTaken = Math.min(rowSpan, rows.length - index)
      return new TableCell({
        children: convert(cell, inCell),
        width: { size: width, type: 'dxa' },
        ...(columnSpan > 1 && { columnSpan }),
        ...(rowsTaken > 1 && { rowSpan: rowsTaken }),
      })
    })
    return new TableRow({ children, ...(isHeader && { tableHeader: true }) })
  })
  // Word refuses a row with no cell, too. The table has by now given each row the cells that span into it.
  const options = {
    columnWidths: Array<number>(count).fill(columnWidth),
    width: { size: columnWidth * count, type: 'dxa' as const },
    margins: CELL_MARGINS,
    ...(setting.rtl && { visuallyRightToLeft: true }),
  }
  const result = new Table({ ...options, rows: tableRows })
  for (const row of tableRows) if (!row.cells.length) row.addCellToIndex(new TableCell({ children: [] }), 0)
  return [...captions, result]
}
