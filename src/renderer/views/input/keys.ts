import { useEventListener } from '@vueuse/core'
import type { Ref } from 'vue'
import { useToolStore } from '../../stores/tool'
import { useViewStore } from '../../stores/view'
import { lineOfSight, toPixel, type Pixel } from '../geometry/camera'
import type { Controls } from './controls'

const ARROWS: Partial<Record<string, Pixel>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1]
}
const ZOOM_STEP = 1.25
const WINDOW_STEP = 0.03

/** Gives a view its keys, which work while it has the focus. */
export function useKeys(element: Readonly<Ref<HTMLElement | null>>, controls: Controls): void {
  const view = useViewStore()
  const tool = useToolStore()
  const { context, framing, scroll } = controls
  const zoom = (factor: number): void => framing.zoom(factor, toPixel(context.camera.value, view.crosshair))

  function applyTool(): void {
    if (!tool.paints) return tool.placeAt(view.crosshair)
    if (context.id === 'volume') return
    tool.strokeTo(view.crosshair, lineOfSight(context.camera.value))
    tool.release()
  }

  function actionFor({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent): (() => void) | undefined {
    const arrow = ARROWS[key]
    const steps = shiftKey ? 10 : 1
    if (altKey) return undefined
    if (ctrlKey || metaKey)
      return arrow && (() => controls.adjustWindow(arrow[0] * WINDOW_STEP, arrow[1] * WINDOW_STEP))
    if (arrow) return () => controls.nudge([arrow[0] * steps, arrow[1] * steps])
    const slices = { PageUp: steps, PageDown: -steps, Home: -Infinity, End: Infinity }[key]
    if (slices) return scroll && (() => scroll(slices))
    return {
      enter: applyTool,
      '+': () => zoom(ZOOM_STEP),
      '=': () => zoom(ZOOM_STEP),
      '-': () => zoom(1 / ZOOM_STEP),
      '0': framing.fit,
      m: () => view.viewIds.length > 1 && view.toggleMaximised(context.id)
    }[key.toLowerCase()]
  }

  useEventListener(element, 'keydown', (event) => {
    const action = actionFor(event)
    if (!action) return
    event.preventDefault()
    event.stopPropagation()
    // The readout follows the crosshair while the keys are in use.
    view.pointer = null
    action()
  })
}
