import { useAnalysisStore } from '../stores/analysis'
import { usePlanStore } from '../stores/plan'

const TURN_STEP_DEG = 5
const PAGE_STATIONS = 20
const WHEEL_NOTCH = 50
export const ZOOM_STEP = 1.25

/** For the help sheet. */
export const ANALYSIS_GESTURES = [
  { keys: 'Click, drag or wheel; ← →, Page Up, Page Down, Home, End', action: 'Move along the route' },
  { keys: 'Drag in the cross-section; ↑ ↓', action: 'Turn the straightened view' },
  { keys: 'Shift+drag, or drag a grip of the plot; [ ]', action: 'Pick the stretch that is measured' },
  { keys: 'Ctrl + wheel; + −', action: 'See less or more around the vessel' }
]

/** The keys and the wheel, which do the same in all of a route's own views. */
export function useRouteControls(): { onKey(event: KeyboardEvent): void; onWheel(event: WheelEvent): void } {
  const analysis = useAnalysisStore()
  const plan = usePlanStore()
  const actions: Record<string, (() => void) | undefined> = {
    ArrowLeft: () => analysis.step(-1),
    ArrowRight: () => analysis.step(1),
    PageUp: () => analysis.step(-PAGE_STATIONS),
    PageDown: () => analysis.step(PAGE_STATIONS),
    Home: () => analysis.goTo(0),
    End: () => analysis.goTo(analysis.lengthMm),
    ArrowUp: () => analysis.turnTo(analysis.turnDeg + TURN_STEP_DEG),
    ArrowDown: () => analysis.turnTo(analysis.turnDeg - TURN_STEP_DEG),
    '[': () => plan.pickFrom(analysis.placeMm),
    ']': () => plan.pickTo(analysis.placeMm),
    '-': () => analysis.widen(ZOOM_STEP),
    '+': () => analysis.widen(1 / ZOOM_STEP),
    '=': () => analysis.widen(1 / ZOOM_STEP)
  }
  let rolled = 0
  return {
    onKey(event) {
      const action = actions[event.key]
      // Many keyboards need AltGr, which is Ctrl and Alt, for the brackets.
      if (!action || event.metaKey || (event.ctrlKey && !event.altKey)) return
      event.preventDefault()
      event.stopPropagation()
      action()
    },
    onWheel(event) {
      event.preventDefault()
      rolled += (event.deltaY || event.deltaX) * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_NOTCH / 2)
      const notches = Math.trunc(rolled / WHEEL_NOTCH)
      rolled -= notches * WHEEL_NOTCH
      if (notches === 0) return
      if (event.ctrlKey || event.metaKey) analysis.widen(ZOOM_STEP ** Math.sign(notches))
      else analysis.step(notches)
    }
  }
}
