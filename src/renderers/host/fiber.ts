/** The little that is read of React's tree. It is the same from React 18.0 to 19. */
export interface Fiber {
  tag: number
  child: Fiber | null
  sibling: Fiber | null
  stateNode: unknown
  memoizedState: unknown
}

export const HOST_ELEMENT = 5
export const HOST_TEXT = 6
const SUSPENSE = 13
const OFFSCREEN = 22

/** Whether this is suspended content, or that of a hidden `<Activity>`. */
export const isHidden = (fiber: Fiber): boolean => fiber.tag === OFFSCREEN && fiber.memoizedState !== null

/** Whether a `<Suspense>` that is part of the output shows its fallback. */
export function showsFallback(parent: Fiber): boolean {
  for (let fiber = parent.child; fiber; fiber = fiber.sibling) {
    if (fiber.tag === SUSPENSE && fiber.memoizedState !== null) return true
    if (!isHidden(fiber) && showsFallback(fiber)) return true
  }
  return false
}
