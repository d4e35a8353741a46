import { FiberProvider } from 'its-fine'
import { Component, createElement, type ReactNode, Suspense, useInsertionEffect } from 'react'
import { withFreshContexts } from './contexts.js'

interface ShellProps {
  onError(error: unknown): void
  /** Called with whether the tree is suspended outside any `<Suspense>` of its own. */
  onBlocked(isBlocked: boolean): void
  children?: ReactNode
}

/** Runs `effect` as part of the commit's edits, so that the root knows of it by the time they end. */
function DuringCommit({ effect }: { effect(): undefined | (() => void) }): null {
  // biome-ignore lint/correctness/useExhaustiveDependencies: it marks mounting and unmounting only
  useInsertionEffect(effect, [])
  return null
}

/** What every tree is rendered in. A boundary is the one way to get its errors that React 18 and 19 share. */
export class Shell extends Component<ShellProps, { failure?: { error: unknown } }> {
  override state: { failure?: { error: unknown } } = {}

  static getDerivedStateFromError(error: unknown): object {
    return { failure: { error } }
  }

  override render(): ReactNode {
    const { onError, onBlocked, children } = this.props
    const { failure } = this.state
    if (failure) return createElement(DuringCommit, { effect: () => void onError(failure.error) })
    const fallback = createElement(DuringCommit, {
      effect() {
        onBlocked(true)
        return () => onBlocked(false)
      },
    })
    return withFreshContexts(createElement(FiberProvider, null, createElement(Suspense, { fallback }, children)))
  }
}
