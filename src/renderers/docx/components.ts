import { createElement, type ReactElement, type ReactNode } from 'react'
import { creatorFor } from '../../react/create-i18n.js'
import { hookFor } from '../../react/provider.js'

// Only the locale is asked for, so no message is ever read.
const useI18n = /* @__PURE__ */ hookFor(/* @__PURE__ */ creatorFor(() => undefined))

export interface DocumentProps {
  /** The document's language. Default: the locale of the provider or store above. */
  lang?: string
  /** Default: the direction of `lang`. */
  dir?: 'ltr' | 'rtl'
  title?: string
  author?: string
  /** What relative links are resolved against, since a file has no address of its own. */
  baseUrl?: string
  children?: ReactNode
}

/** The root of a Word document. */
export function Document({ lang, ...props }: DocumentProps): ReactElement {
  const { locale } = useI18n()
  return createElement('document', { ...props, lang: lang ?? locale })
}

export interface TextProps {
  /** `start` and `end` follow the paragraph's direction. */
  align?: 'start' | 'center' | 'end' | 'justify'
  lang?: string
  dir?: 'ltr' | 'rtl'
  children?: ReactNode
}

/** A paragraph. */
export const Text = (props: TextProps): ReactElement => createElement('p', props)
