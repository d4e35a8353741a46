import { Conversation } from './conversation/conversation.js'
import { Document } from './document.js'

type Check = (props: Record<string, unknown>, name: string, component: string) => Error | null

/** A validator for `propTypes`, which React 18 checks. */
export type PropType = Check & { isRequired: Check }

function instanceOf(type: abstract new (...args: never[]) => object, typeName: string): PropType {
  const isRequired: Check = (props, name, component) =>
    props[name] instanceof type ? null : new TypeError(`The prop "${name}" of ${component} must be a ${typeName}.`)
  const optional: Check = (props, name, component) => (props[name] == null ? null : isRequired(props, name, component))
  return Object.assign(optional, { isRequired })
}

export const documentType = /* @__PURE__ */ instanceOf(Document, 'Document')
export const conversationType = /* @__PURE__ */ instanceOf(Conversation, 'Conversation')
