import type { Node } from '@xmldom/xmldom'
import { Packer, Document as WordDocument } from 'docx'
import type { ReactNode } from 'react'
import { createFragment, isElement } from '../host/dom.js'
import { renderSettled, type WaitOptions } from '../host/render-once.js'
import { Converter } from './convert.js'
import { languageOptions, type Setting, settingIn } from './setting.js'

export type DocxOptions = WaitOptions

/** `Uint8Array<ArrayBuffer>`, which a `Blob` takes, spelt so that TypeScript before 5.7 reads it too. */
type Bytes = ReturnType<Uint8Array['slice']>

/** An A4 page less its one-inch margins, in twentieths of a point. */
const TEXT_WIDTH = 9026
/** In half points, for `h1` to `h6`. */
const HEADING_SIZES = [36, 30, 26, 24, 22, 22]

const headingStyles = (): object =>
  Object.fromEntries(
    HEADING_SIZES.map((size, outlineLevel) => [
      `heading${outlineLevel + 1}`,
      { run: { size, bold: true }, paragraph: { outlineLevel, keepNext: true, spacing: { before: 280, after: 120 } } },
    ]),
  )

function toWordDocument(container: Node): WordDocument {
  const nodes = Array.from(container.childNodes).filter((node) => isElement(node) || node.nodeValue?.trim())
  const [root] = nodes
  if (nodes.length !== 1 || !root || !isElement(root) || root.tagName !== 'document') {
    throw new Error('A Word document needs one <Document>, from phrasetree/docx, around everything else.')
  }
  const baseUrl = root.getAttribute('baseUrl') ?? undefined
  if (baseUrl !== undefined && !URL.canParse(baseUrl))
    throw new TypeError(`The baseUrl "${baseUrl}" is not a full URL.`)
  const page: Setting = { locale: 'en', rtl: false, run: {}, paragraph: {}, listDepth: 0, width: TEXT_WIDTH }
  // The language is the default style's, so runs need not repeat it.
  const setting = { ...settingIn(root, page), run: {} }
  const converter = new Converter(baseUrl)
  const children = converter.blocksIn(root, setting)
  // Left out, the `docx` package writes "Un-named".
  const author = root.getAttribute('author') ?? ''
  return new WordDocument({
    title: root.getAttribute('title') ?? undefined,
    creator: author,
    lastModifiedBy: author,
    styles: {
      default: {
        document: {
          run: { font: 'Arial', size: 22, language: languageOptions(setting.locale) },
          paragraph: { spacing: { after: 160 } },
        },
        ...headingStyles(),
      },
    },
    numbering: { config: converter.lists.config },
    sections: [{ children }],
  })
}

/** Renders a `<Document>` to the bytes of a .docx file, once nothing in it is suspended, and unmounts it. */
export async function renderDocx(element: ReactNode, options: DocxOptions = {}): Promise<Bytes> {
  const document = await renderSettled(element, createFragment(), options, (root) => toWordDocument(root.container))
  // Base64 is the one form that every 9.x release packs in Node, browsers and jsdom alike.
  return Uint8Array.from(atob(await Packer.toBase64String(document)), (byte) => byte.charCodeAt(0))
}
