import { useEventListener } from '@vueuse/core'
import { computed, onScopeDispose, shallowRef, watch, watchSyncEffect, type Ref } from 'vue'
import { useCalipersStore } from '../../stores/calipers'
import { useToolStore } from '../../stores/tool'
import { useViewStore } from '../../stores/view'
import type { Marker } from '../../work/markers'
import { depthMm, pixelsApart, toPixel, type Pixel } from '../geometry/camera'
import type { Controls } from './controls'
import { beginPress, type Press } from './press'
import { wayAt } from './way-at'
import { wheelCounter } from './wheel'

const GRAB_PIXELS = 8
/** A hand that moves less than this while the button is down has clicked. */
const CLICK_PIXELS = 4

/** Gives a view its mouse. Returns where that is, and the CSS cursor to show. */
export function useMouse(element: Readonly<Ref<HTMLElement | null>>, controls: Controls) {
  const view = useViewStore()
  const tool = useToolStore()
  const calipers = useCalipersStore()
  const { id, camera, reachMm, pointedWay } = controls.context
  const pixel = shallowRef<Pixel | null>(null)
  const held = shallowRef<{ press: Press; last: Pixel; dragging: boolean } | null>(null)
  const notches = wheelCounter()

  function pixelOf(event: MouseEvent): Pixel {
    const box = (event.currentTarget as HTMLElement).getBoundingClientRect()
    return [event.clientX - box.left, event.clientY - box.top]
  }

  /** The nearest marker within reach. One in another slice cannot be taken, so a point can be placed over it. */
  function markerAt(at: Pixel): Marker | undefined {
    if (tool.paints) return undefined
    let found: Marker | undefined
    let least = GRAB_PIXELS
    for (const marker of tool.markers) {
      if (tool.caliper && (calipers.begun || marker.kind !== tool.caliper)) continue
      const apart = pixelsApart(at, toPixel(camera.value, marker.position))
      if (apart > least || Math.abs(depthMm(camera.value, marker.position)) > reachMm.value) continue
      found = marker
      least = apart
    }
    return found
  }
  const hovered = computed(() => (pixel.value && !held.value ? markerAt(pixel.value) : undefined))

  watchSyncEffect(() => {
    const at = held.value?.dragging || hovered.value ? null : pixel.value
    const way = at && wayAt(camera.value, reachMm.value, at)
    pointedWay.value = way ? { way, at } : null
  })

  function hover(): void {
    const point = pixel.value && controls.pointAt(pixel.value, tool.caliper)
    view.pointer = point
    if (!held.value) tool.hoverAt(hovered.value || pointedWay.value ? null : point)
  }

  function letGo(): void {
    if (!held.value) return
    held.value = null
    tool.release()
  }

  useEventListener(element, 'pointerdown', (event) => {
    if (held.value || event.button > 2) return
    event.preventDefault()
    element.value?.focus({ preventScroll: true, focusVisible: false } as FocusOptions)
    element.value?.setPointerCapture(event.pointerId)
    const at = pixelOf(event)
    const press = beginPress(controls, event, at, markerAt(at), wayAt(camera.value, reachMm.value, at))
    held.value = { press, last: at, dragging: !!press.immediate }
  })
  useEventListener(element, 'pointermove', (event) => {
    const at = (pixel.value = pixelOf(event))
    if (held.value && (held.value.dragging || pixelsApart(at, held.value.last) >= CLICK_PIXELS)) {
      const { press, last } = held.value
      held.value = { press, last: at, dragging: true }
      press.drag(at, [at[0] - last[0], at[1] - last[1]])
    }
    hover()
  })
  useEventListener(element, 'pointerup', () => {
    const finish = held.value?.press[held.value.dragging ? 'drop' : 'click']
    letGo()
    finish?.()
  })
  useEventListener(element, 'lostpointercapture', letGo)
  useEventListener(element, 'pointerleave', () => {
    pixel.value = null
    hover()
  })
  useEventListener(element, 'contextmenu', (event) => event.preventDefault())
  useEventListener(element, 'dblclick', () => tool.tool === 'navigate' && view.toggleMaximised(id))
  useEventListener(element, 'wheel', onWheel, { passive: false })

  function onWheel(event: WheelEvent): void {
    event.preventDefault()
    // Shift turns the wheel sideways, and a pinch on a touchpad comes as Ctrl with the wheel.
    const delta = (event.deltaY || (event.shiftKey ? event.deltaX : 0)) * (event.deltaMode === 0 ? 1 : 40)
    if (controls.scroll && !event.ctrlKey && !event.metaKey) {
      controls.scroll(-notches(delta) * (event.shiftKey ? 10 : 1))
    } else controls.framing.zoom(2 ** (-delta / (Math.abs(delta) < 40 ? 100 : 500)), pixelOf(event))
  }

  // The picture can move under a mouse that is still.
  watch([camera, reachMm], () => pixel.value && hover())
  onScopeDispose(letGo)

  const cursor = computed(() => {
    if (held.value?.dragging) return held.value.press.cursor
    if (hovered.value) return 'grab'
    if (pointedWay.value) return 'pointer'
    return tool.places || tool.paints ? 'crosshair' : 'default'
  })
  return { pixel, cursor }
}
