import { createElement, Fragment, type ReactNode } from 'react'
import type { Reader } from '../catalog/reader.js'
import { createTranslator, type Finish, type Translator } from '../catalog/translator.js'
import { holdsRich } from '../format/values.js'
import { elementOutput } from './element-output.js'
import type { Format, I18nOptions, I18nSelector } from './types.js'

/** An `I18nSelector` as this package's own components see it. */
export type Instance = I18nSelector & Pick<Translator, 'options' | 'render' | 'report'>
export type CreateI18n = (options?: I18nOptions) => I18nSelector

const finishRich: Finish = (render, key, inline, values) =>
  createElement(Fragment, null, render(elementOutput, key, inline, values) as ReactNode)

// The arguments alone decide the return type: a translation must not be able to change it.
const finish: Finish = (render, key, inline, values) =>
  holdsRich(values) ? finishRich(render, key, inline, values) : render(undefined, key, inline, values)

export const creatorFor =
  (read: Reader): CreateI18n =>
  (options = {}) =>
    createTranslator(read, options, finish, finishRich) as unknown as Instance

export const formatFor = (createI18n: CreateI18n): Format => {
  let english: I18nSelector | undefined
  return (template, ...values) => {
    english ??= createI18n()
    return english.format(template, ...values)
  }
}
