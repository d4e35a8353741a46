import { createContext } from 'react'

const nothing = (): void => {}
const no = (): boolean => false
const none = (): null => null

type Step = () => void

/** The parts of a host configuration that serve pages. They do nothing, so that a page's components still render. */
export const pageFeatures = {
  detachDeletedInstance: nothing,
  preparePortalMount: nothing,
  requestPostPaintCallback: nothing,
  bindToConsole: (method: 'log', args: unknown[]) => console[method].bind(console, ...args),

  // Events and forms.
  trackSchedulerEvent: nothing,
  resolveEventType: none,
  resolveEventTimeStamp: () => -1.1,
  shouldAttemptEagerTransition: no,
  NotPendingTransition: null,
  HostTransitionContext: /* @__PURE__ */ createContext(null),
  resetFormInstance: nothing,

  // Commits that wait for stylesheets and images.
  maySuspendCommit: no,
  maySuspendCommitOnUpdate: no,
  maySuspendCommitInSyncRender: no,
  preloadInstance: () => true,
  startSuspendingCommit: none,
  suspendInstance: nothing,
  waitForCommitToBeReady: none,
  getSuspendedCommitReason: none,

  // Refs on fragments.
  createFragmentInstance: none,
  updateFragmentInstanceFiber: nothing,
  commitNewChildToFragmentInstance: nothing,
  deleteChildFromFragmentInstance: nothing,

  // View transitions. The commit's own steps are handed to the host, which must run them.
  startViewTransition(_state: unknown, _root: unknown, _types: unknown, ...steps: [Step, Step, Step, Step]): null {
    const [edit, runLayoutEffects, , finish] = steps
    edit()
    runLayoutEffects()
    finish()
    return null
  },
  suspendOnActiveViewTransition: nothing,
  stopViewTransition: nothing,
  addViewTransitionFinishedListener: (_transition: unknown, listener: Step) => listener(),
  createViewTransitionInstance: none,
  applyViewTransitionName: nothing,
  restoreViewTransitionName: nothing,
  cancelViewTransitionName: nothing,
  cancelRootViewTransitionName: nothing,
  restoreRootViewTransitionName: nothing,
  measureInstance: none,
  wasInstanceInViewport: no,
  hasInstanceChanged: no,
  hasInstanceAffectedParent: no,
}
