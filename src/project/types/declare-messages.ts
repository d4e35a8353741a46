import type { MessageTree } from '../../message/tree.js'
import { shapeOf } from './shape.js'

export const HEADER = '// Written by `phrasetree types` from the source catalog. Changes here are overwritten.'

/** The declaration file for these messages. It is flat, so the compiler never walks or parses anything. */
export function declareMessages(messages: Map<string, MessageTree>): string {
  const lines = [...messages.keys()]
    .sort()
    .map((key) => `    ${JSON.stringify(key)}: ${shapeOf(messages.get(key) as MessageTree)}\n`)
  return `${HEADER}
/* eslint-disable */
// biome-ignore-all lint: generated
// biome-ignore-all format: generated
export {}

declare global {
  interface PhrasetreeMessages {
${lines.join('')}  }
}
`
}
