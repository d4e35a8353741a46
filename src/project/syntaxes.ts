import { InputError } from '../files/input-error.js'
import type { Syntax } from '../message/syntax.js'
import { didYouMean } from './suggest.js'

export const SYNTAX_NAMES = ['default']

/** The syntax of a name in the config or a flag. `undefined` is our own. */
export async function loadSyntax(name: string): Promise<Syntax | undefined> {
  if (name === 'default') return
  throw new InputError(`The syntax "${name}" is unknown. ${didYouMean(name, SYNTAX_NAMES)}`)
}
