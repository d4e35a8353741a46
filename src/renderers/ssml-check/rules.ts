import { words } from '../ssml/vocabulary.js'
import type { Attributes } from './document.js'

interface ValueContext {
  attributes: Attributes
  locale?: string
}

/** Returns a good value unchanged and a bad one repaired, or `undefined` if it is beyond repair. */
export type ValueRule = (value: string, context: ValueContext) => string | undefined

interface Requirement {
  /** One of these attributes must be present. */
  anyOf: readonly string[]
  /** The value that a repair gives the first of them. With none, the element goes. */
  fallback?: string
  /** The error's `attribute`. Default: `'none'`. */
  reportAs?: string
}

export interface TagRule {
  attributes: Readonly<Record<string, ValueRule>> | 'any'
  requires?: readonly Requirement[]
  /** The only locales that have the tag. */
  locales?: readonly string[]
  /** The only tag that it may be a child of. */
  parent?: string
  /** All that it may hold. */
  children?: readonly string[]
  /** Its content is not speech, so it goes when the element does. */
  isSilent?: boolean
}

export interface AudioRules {
  formats: readonly string[]
  sampleRates: readonly number[]
  kilobits: readonly [min: number, max: number]
  maxSeconds: number
  maxBytes: number
  maxClips: number
  maxTotalSeconds: number
  /** Whether `soundbank:` URLs name the platform's own sounds. */
  hasSoundbank: boolean
}

export interface PlatformRules {
  label: string
  tags: Readonly<Record<string, TagRule>>
  audio: AudioRules
}

/** No locale matches all, and a bare language matches each of its regions. */
export function hasLocale(locales: readonly string[], locale: string | undefined): boolean {
  const wanted = `${locale?.replaceAll('_', '-').toLowerCase()}-`
  return !locale || locales.some((listed) => `${listed.toLowerCase()}-`.startsWith(wanted))
}

export const anything: ValueRule = (value) => value

export const matching =
  (pattern: RegExp, fallback?: string): ValueRule =>
  (value) =>
    pattern.test(value) ? value : fallback

export function oneOf(list: string, fallback?: string): ValueRule {
  const allowed = words(list)
  return (value) => (allowed.includes(value) ? value : fallback)
}

/** Accepts what any of `rules` does, and repairs as the last one does. */
export const either =
  (...rules: ValueRule[]): ValueRule =>
  (value, context) =>
    rules.some((rule) => rule(value, context) === value) ? value : rules.at(-1)?.(value, context)

interface Quantity {
  unit: string
  /** The signs that may lead it. With `'required'`, a repair writes one too. */
  sign: 'none' | 'plus' | 'optional' | 'required'
  min?: number
  max?: number
  /** Stands in for text that holds no number. */
  fallback: number
}

const signs = { none: '', plus: '\\+?', optional: '[+-]?', required: '[+-]' }
const decimal = (number: number): string =>
  number.toLocaleString('en-US', { useGrouping: false, maximumFractionDigits: 10 })

/** A number with a unit. A repair keeps the number, within the range. */
export function quantity({ unit, sign, min = -Infinity, max = Infinity, fallback }: Quantity): ValueRule {
  const form = new RegExp(String.raw`^${signs[sign]}\d+(\.\d+)?${unit}$`)
  return (value) => {
    const written = Number.parseFloat(value)
    const number = Number.isFinite(written) ? Math.min(max, Math.max(min, written)) || 0 : fallback
    if (number === written && form.test(value)) return value
    return `${sign === 'required' && number >= 0 ? '+' : ''}${decimal(number)}${unit}`
  }
}

interface Duration {
  maxSeconds?: number
  /** Whether a number with no unit counts, as seconds. */
  isUnitOptional?: boolean
  fallback?: string
}

export const duration =
  ({ maxSeconds = Infinity, isUnitOptional, fallback }: Duration): ValueRule =>
  (value) => {
    const [, number, unit] = /^(\d+(?:\.\d+)?)(m?s)?$/.exec(value) ?? []
    const seconds = value === 'infinity' ? Infinity : Number(number) / (unit === 'ms' ? 1000 : 1)
    return seconds <= maxSeconds && (unit || isUnitOptional || !number) ? value : fallback
  }

/** The rule for `say-as`'s `format`, which depends on `interpret-as`. */
export const formatFor =
  (rules: ReadonlyMap<string, ValueRule>): ValueRule =>
  (value, context) => {
    const kind = context.attributes.get('interpret-as')
    return kind === undefined ? value : rules.get(kind)?.(value, context)
  }

export const RATES = 'x-slow slow medium fast x-fast'
export const PITCHES = 'x-low low medium high x-high'
export const VOLUMES = 'silent x-soft soft medium loud x-loud'
export const SAY_AS = 'characters spell-out cardinal ordinal fraction unit date time telephone expletive'

export const breakStrength = oneOf('none x-weak weak medium strong x-strong', 'medium')
export const ratePercent = quantity({ unit: '%', sign: 'none', min: 20, fallback: 100 })
export const pitchPercent = quantity({ unit: '%', sign: 'required', min: -33.3, max: 50, fallback: 0 })
export const volumeDecibels = matching(/^[+-]\d+(\.\d+)?dB$/, '+0dB')
export const audioSource = matching(/\S/)

/** The tags that are the same on both platforms. */
export const commonTags: PlatformRules['tags'] = {
  speak: { attributes: 'any' },
  p: { attributes: {} },
  s: { attributes: {} },
  sub: { attributes: { alias: anything } },
  mark: { attributes: { name: anything }, requires: [{ anyOf: ['name'], fallback: 'mark' }] },
  phoneme: { attributes: { alphabet: oneOf('ipa x-sampa', 'ipa'), ph: anything } },
}
