import type { TextFile } from './place.js'

/** The texts of a gettext plural by CLDR category. Always holds `other`. */
export type PluralForms = Record<string, string>

/** One message of a catalog file. To add one, `key` and `text` are enough. */
export interface Entry {
  /** What the app asks for: dotted if the file nests, and `context\u0004id` for a gettext context. */
  key: string
  /** Empty if untranslated. With `forms`, the same as `forms.other`. */
  text: string
  forms?: PluralForms
  /** The parts of `key`, if the file nests. */
  path?: string[]
  description?: string
  /** The source text, in formats that keep it beside the translation. */
  source?: string
  sourcePlural?: string
  /** Marked as needing review, so not to be shown to users. */
  fuzzy?: boolean
  /** Where the text is written in the file, in UTF-16 units. */
  start?: number
  end?: number
}

/** The messages of one locale, in the file's order. A repeated key has an entry each time, and the last one counts. */
export interface CatalogData {
  locale?: string
  /** The language of the entries' `source`, if the file names it. */
  sourceLocale?: string
  /** A file made to be translated, such as a POT: its texts are the source texts. */
  isTemplate?: boolean
  /** The `Plural-Forms` header that `forms` were read by. */
  pluralForms?: string
  entries: Entry[]
  /** What the reader accepted but the user should hear of. */
  doubts?: Doubt[]
}

export interface Doubt {
  message: string
  offset: number
  key?: string
}

/** A catalog as read from disk. A CSV file gives one for each locale column. */
export interface Catalog extends CatalogData {
  file: TextFile
}

export interface Format {
  /** `locale` is what the path says. A catalog's own `locale` is what the file says, as spelt there. */
  read(file: TextFile, locale?: string): CatalogData[]
  /** The text of `file`, which is empty if new, changed as little as possible so that it holds just these entries. */
  write(catalogs: CatalogData[], file: TextFile): string
}

export const PLURAL_CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other']

export const byKey = (entries: Entry[]): Map<string, Entry> => new Map(entries.map((entry) => [entry.key, entry]))

/** For formats without plurals: each form becomes an entry `key.category`. */
export function spreadForms(entries: Entry[]): Entry[] {
  return entries.flatMap((entry): Entry | Entry[] => {
    const { key, forms, source, sourcePlural, ...rest } = entry
    if (!forms) return entry
    return Object.entries(forms).map(([category, text]) => ({
      ...rest,
      key: `${key}.${category}`,
      path: [key, category],
      text,
      source: category === 'one' ? source : (sourcePlural ?? source),
    }))
  })
}
