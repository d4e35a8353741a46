import React from 'react'

interface Internals {
  __CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE?: { actQueue?: unknown }
  __SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED?: { ReactCurrentActQueue?: { current: unknown } }
}

const isInsideAct = (react = React as Internals): boolean =>
  !!(
    react.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE?.actQueue ??
    react.__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED?.ReactCurrentActQueue?.current
  )

/** Work that is flushed at once needs no `act()`, so a test that renders a document should not be told it does. */
export function withoutActWarnings(work: () => void): void {
  const scope = globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean }
  // Inside `act()`, React would warn of the flag being off instead.
  const wouldWarn = scope.IS_REACT_ACT_ENVIRONMENT && !isInsideAct()
  if (wouldWarn) scope.IS_REACT_ACT_ENVIRONMENT = false
  try {
    work()
  } finally {
    if (wouldWarn) scope.IS_REACT_ACT_ENVIRONMENT = true
  }
}
