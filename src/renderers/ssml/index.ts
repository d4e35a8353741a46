import { render } from './render.js'

export * from './components.js'
export type { Builder, BuilderMap, ConversationFields } from './conversation/builder.js'
export { Conversation } from './conversation/conversation.js'
export { withAlexa } from './conversation/with-alexa.js'
export { withAoG } from './conversation/with-aog.js'
export { withRaw } from './conversation/with-raw.js'
export { Document, XMLDeclaration } from './document.js'
export { Node, Root, TextNode } from './nodes.js'
export { conversationType, documentType } from './prop-types.js'
export { render, renderSSML, type SSMLOptions } from './render.js'
export { speech } from './speech.js'

export default { render }
