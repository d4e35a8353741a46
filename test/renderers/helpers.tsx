import { execFileSync, spawnSync } from 'node:child_process'
import { Component } from 'react'
import { legacy_createStore } from 'redux'
import { test } from 'vitest'

export const tick = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms))

/** Data that suspends its readers until `resolve` or `reject` is called. Works on React 18 and 19. */
export function deferred() {
  let read: () => any = () => {
    throw promise
  }
  let settle: (next: () => any) => void
  const promise = new Promise<void>((done) => {
    settle = (next) => {
      read = next
      done()
    }
  })
  return {
    Value: () => read(),
    resolve: (value) => settle(() => value),
    reject: (error) =>
      settle(() => {
        throw error
      }),
  }
}

export function Boom(): never {
  throw new Error('boom')
}

export class Boundary extends Component<any, any> {
  state = { error: undefined }
  static getDerivedStateFromError = (error) => ({ error })
  render() {
    return this.state.error ? `caught ${this.state.error.message}` : this.props.children
  }
}

/** A store that knows how many subscribers it has, and how many it ever had. */
export function countingStore(reducer, state?) {
  const store = legacy_createStore(reducer, state)
  const counts = { active: 0, total: 0 }
  const subscribe = (listener) => {
    const unsubscribe = store.subscribe(listener)
    counts.active++
    counts.total++
    return () => {
      counts.active--
      unsubscribe()
    }
  }
  return { ...store, subscribe, counts }
}

/** `test`, skipped where the program is not installed, except in CI. */
export const testWith = (program: string) => test.skipIf(!process.env.CI && !!spawnSync(program, ['--version']).error)

/** Runs xmllint. It only warns of a namespace error, so anything on stderr is a failure. */
export function xmllint(xml: string, ...flags: string[]) {
  const { status, stdout, stderr, error } = spawnSync('xmllint', [...flags, '-'], { input: xml, encoding: 'utf8' })
  if (status !== 0 || stderr) throw error ?? new Error(stderr)
  return stdout
}

/** The phonemes that eSpeak NG says for SSML, word by word. */
export const spoken = (ssml: string, ...flags: string[]) =>
  execFileSync('espeak-ng', ['-m', '-q', '--ipa', ...flags, '--stdin'], { input: ssml, encoding: 'utf8' })
    .replace(/[ˈˌ]/g, '')
    .trim()
    .split(/\s+/)
