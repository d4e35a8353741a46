import { useContextMap } from 'its-fine'
import { type FunctionComponent, type ReactNode, useContext, useEffect, useState, useSyncExternalStore } from 'react'
import { type ContextValues, I18N_CONTEXTS, provide } from './contexts.js'

export type Bridge = FunctionComponent<{ children?: ReactNode }>

const same = (a: ContextValues, b: ContextValues): boolean =>
  a.length === b.length && a.every(([context, value], at) => context === b[at]?.[0] && Object.is(value, b[at][1]))

function createChannel() {
  let current: ContextValues = []
  const subscribers = new Set<() => void>()
  const read = (): ContextValues => current
  const subscribe = (subscriber: () => void) => {
    subscribers.add(subscriber)
    return () => subscribers.delete(subscriber)
  }
  // biome-ignore lint/correctness/noComponentHookFactories: made once for a caller, and kept in its state
  const Bridge: Bridge = ({ children }) => provide(useSyncExternalStore(subscribe, read, read), children)
  return {
    Bridge,
    write(values: ContextValues): void {
      if (!same(current, values)) current = values
    },
    notify(): void {
      for (const subscriber of subscribers) subscriber()
    },
  }
}

/**
 * A component that gives its children, in another renderer, every context that the caller has, and keeps them up to
 * date. Its identity never changes. On a page, the caller needs its-fine's `<FiberProvider>` above it.
 */
export function useContextBridge(): Bridge {
  const [channel] = useState(createChannel)
  // A server render has no fibers for its-fine to search, so these are read by name.
  // biome-ignore lint/correctness/useHookAtTopLevel: the list is a constant
  const known = I18N_CONTEXTS.map(([context]) => [context, useContext(context)] as const)
  const values = [...new Map([...known, ...useContextMap()])]
  // Written at once for an export made during this render; exports that are already running hear after the commit.
  channel.write(values)
  useEffect(() => {
    channel.write(values)
    channel.notify()
  })
  return channel.Bridge
}
