import { readdirSync, readFileSync } from 'node:fs'
import type { Messages } from 'phrasetree'

const folder = new URL('../../locales/', import.meta.url)

/** The demo's catalogs, by locale. */
export const catalogs: Record<string, Messages> = Object.fromEntries(
  readdirSync(folder)
    .filter((file) => file.endsWith('.json'))
    .map((file) => [file.replace('.json', ''), JSON.parse(readFileSync(new URL(file, folder), 'utf8'))]),
)
