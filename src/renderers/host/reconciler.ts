import type { ReactNode } from 'react'
import createReconciler from 'react-reconciler'
import { withoutActWarnings } from './act.js'
import type { Container } from './dom.js'
import type { Fiber } from './fiber.js'
import { createHostConfig } from './host-config.js'

interface FiberRoot {
  current: Fiber
  pendingLanes: number
  entangledLanes: number
  entanglements: number[]
}

interface Reconciler {
  createContainer(container: Container, ...settings: unknown[]): FiberRoot
  flushPassiveEffects(): boolean
  // From 0.31, for React 19.
  updateContainerSync?(element: ReactNode, root: FiberRoot): void
  flushSyncWork?(): boolean
  // 0.29, for React 18.
  updateContainer(element: ReactNode, root: FiberRoot): void
  flushSync(work?: () => void): void
  isAlreadyRendering(): boolean
}

/** A root of React's, with the differences between versions evened out. */
export interface ReactRoot {
  /** Commits `element`, and the state that its effects set, before it returns, unless React is at work already. */
  update(element: ReactNode): void
  /** Runs the effects, and commits the updates, that are waiting. */
  flush(): void
  fiber(): Fiber
}

const CONCURRENT_ROOT = 1
const SYNC_LANE_18 = 1
const DEFAULT_LANE_18 = 16
/** React's own limit for updates that cause one another. */
const MAX_NESTED_UPDATES = 50

const reconcilers: Reconciler[] = []

/** A reconciler cannot start a render inside one of its own, so each level of nesting gets another. */
function idleReconciler(): Reconciler {
  const idle = reconcilers.find((each) => !(each.flushSyncWork ?? each.isAlreadyRendering)())
  if (idle) return idle
  const created = (createReconciler as unknown as (config: object) => Reconciler)(createHostConfig())
  reconcilers.push(created)
  return created
}

function flushReact18(reconciler: Reconciler, root: FiberRoot, element: ReactNode): void {
  if (reconciler.isAlreadyRendering()) return
  reconciler.flushPassiveEffects()
  reconciler.flushSync()
  // React 18 leaves state set in an effect for a later task, unless its lane is tied to a synchronous update.
  for (let round = 0; root.pendingLanes & DEFAULT_LANE_18; round++) {
    if (round > MAX_NESTED_UPDATES) throw new Error('Maximum update depth exceeded: an effect keeps setting state.')
    root.entangledLanes |= SYNC_LANE_18
    root.entanglements[0] = DEFAULT_LANE_18
    reconciler.flushSync(() => reconciler.updateContainer(element, root))
  }
}

export function createReactRoot(container: Container, onUncaughtError: (error: unknown) => void): ReactRoot {
  const reconciler = idleReconciler()
  // An error that a boundary caught, or that a second try got past, has been dealt with.
  const ignore = (): void => {}
  const handlers = reconciler.updateContainerSync ? [onUncaughtError, ignore, ignore, ignore] : [ignore, null]
  const root = reconciler.createContainer(container, CONCURRENT_ROOT, null, false, null, '', ...handlers)
  let latest: ReactNode

  const flush = (): void =>
    withoutActWarnings(() => {
      if (!reconciler.flushSyncWork) flushReact18(reconciler, root, latest)
      // Content that Suspense has just revealed has yet to run its effects.
      else if (!reconciler.flushSyncWork() && reconciler.flushPassiveEffects()) reconciler.flushSyncWork()
    })

  return {
    update(element) {
      latest = element
      withoutActWarnings(() => {
        if (reconciler.updateContainerSync) reconciler.updateContainerSync(element, root)
        else if (reconciler.isAlreadyRendering()) reconciler.updateContainer(element, root)
        else reconciler.flushSync(() => reconciler.updateContainer(element, root))
      })
      flush()
    },
    flush,
    fiber: () => root.current,
  }
}
