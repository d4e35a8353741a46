import { createContext, createElement, type ReactElement, type ReactNode, useContext, useRef } from 'react'
import { ReactReduxContext, shallowEqual, useSelector } from 'react-redux'
import type { Messages } from '../message/syntax.js'
import { storeOptions } from '../redux/store-options.js'
import type { CreateI18n, Instance } from './create-i18n.js'
import type { I18nOptions, I18nSelector } from './types.js'

/** The state of a store that is not typed: any path into it may be a catalog or a locale. */
export type UntypedState = { readonly [key: string]: UntypedState } & string

export interface I18nProviderProps<State = UntypedState> extends Omit<I18nOptions, 'locale'> {
  /** Picks the active locale's catalog from the store. */
  selector?: (state: State) => Messages | null | undefined
  locale?: string | ((state: State) => string | undefined)
  children?: ReactNode
}

export type Provider = <State = UntypedState>(props: I18nProviderProps<State>) => ReactElement

const I18nContext = /* @__PURE__ */ createContext<Instance | undefined>(undefined)

// One level deeper than props are compared, so that an inline `catalogs={{ de, en }}` changes nothing.
const sameOptions = (a: I18nOptions, b: I18nOptions): boolean =>
  (Object.keys({ ...a, ...b }) as (keyof I18nOptions)[]).every((name) => shallowEqual(a[name], b[name]))

const useInstance = (
  createI18n: CreateI18n,
  { selector, locale, ...props }: I18nProviderProps<never>,
  parent?: Instance,
): Instance => {
  const select = (state?: unknown): I18nOptions => {
    const base = (parent?.options ?? storeOptions(state)) as I18nOptions
    // The locale comes first, so that a switch is noticed before any catalog is compared.
    const options: Record<string, unknown> = { locale: undefined, ...base }
    for (const [name, value] of Object.entries({
      ...props,
      locale: typeof locale === 'function' ? state && locale(state as never) : locale,
      messages: selector ? (state && selector(state as never)) || {} : props.messages,
      tags: props.tags && { ...base.tags, ...props.tags },
    })) {
      if (value != null && name !== 'children') options[name] = value
    }
    return options
  }
  // biome-ignore lint/correctness/useHookAtTopLevel: a mounted component never gains or loses the store above it
  const options = useContext(ReactReduxContext) ? useSelector(select, sameOptions) : select()
  const last = useRef<[I18nOptions, Instance]>(undefined)
  if (!last.current || !sameOptions(last.current[0], options)) last.current = [options, createI18n(options) as Instance]
  return last.current[1]
}

export const providerFor = (createI18n: CreateI18n): Provider =>
  function I18nProvider(props) {
    const value = useInstance(createI18n, props, useContext(I18nContext))
    return createElement(I18nContext.Provider, { value }, props.children)
  }

export const hookFor = (createI18n: CreateI18n): (() => I18nSelector) =>
  function useI18n() {
    // biome-ignore lint/correctness/useHookAtTopLevel: a mounted component never gains or loses the provider above it
    return useContext(I18nContext) ?? useInstance(createI18n, {})
  }
