import { contains, toIndex, type PointLps } from '../../../shared/volume/grid'
import type { Way } from '../../actions/ways'
import { useActivityStore } from '../../stores/activity'
import { useCalipersStore } from '../../stores/calipers'
import { useToolStore } from '../../stores/tool'
import { useViewStore } from '../../stores/view'
import type { Marker } from '../../work/markers'
import { fromPixel, lineOfSight, toPixel, type Pixel } from '../geometry/camera'
import { heldInside } from '../geometry/voxels'
import type { Controls } from './controls'

/** What one press of a button does, from the moment it goes down. */
export interface Press {
  /** The CSS cursor while it is dragged. */
  readonly cursor: string
  /** True when the slightest move counts, as it does for the brush. */
  readonly immediate?: boolean
  drag(to: Pixel, by: Pixel): void
  /** The button came up where it went down. */
  click?(): void
  /** The button came up after a drag. */
  drop?(): void
}

/** Decides what a press means, from its button, its modifier keys and the marker or way that it hit. */
export function beginPress(controls: Controls, event: PointerEvent, at: Pixel, marker?: Marker, way?: Way): Press {
  const tool = useToolStore()
  const { framing, context } = controls
  const { width, height } = context.camera.value
  // On macOS, Ctrl turns the left button into the right one.
  if (event.button !== 1 && (event.ctrlKey || event.metaKey)) {
    return { cursor: 'move', drag: (_, [x, y]) => controls.adjustWindow(x / width, y / height) }
  }
  if (event.button === 2) {
    const click = (): void => (marker ? tool.remove(marker.id) : way?.remove?.())
    return { cursor: 'ns-resize', drag: (_, [, y]) => framing.zoom(2 ** (-y / 120), at), click }
  }
  if (event.button === 1 || event.shiftKey) return { cursor: 'grabbing', drag: (_, by) => framing.pan(by) }
  if (marker) return markerPress(controls, marker, at)
  if (tool.paints && context.id !== 'volume') return brushPress(controls, at)
  if (tool.caliper && context.id !== 'volume') return caliperPress(controls, at)
  return { cursor: 'default', drag: controls.drag, click: way?.take ?? (() => applyToolAt(controls, at)) }
}

function markerPress({ context, pointAt }: Controls, marker: Marker, at: Pixel): Press {
  const tool = useToolStore()
  const [x, y] = toPixel(context.camera.value, marker.position)
  tool.select(marker.id)
  return {
    cursor: 'grabbing',
    drag(to) {
      const point = pointAt([to[0] + x - at[0], to[1] + y - at[1]], marker.kind)
      if (point) tool.dragTo(marker.id, point)
    },
    click: () => useViewStore().moveCrosshair(marker.position)
  }
}

function brushPress({ context: { camera } }: Controls, at: Pixel): Press {
  const drag = (to: Pixel): void => useToolStore().strokeTo(fromPixel(camera.value, to), lineOfSight(camera.value))
  drag(at)
  return { cursor: 'crosshair', immediate: true, drag }
}

/** A ruler, or an angle's first arm, is made by two clicks or by one drag. */
function caliperPress(controls: Controls, at: Pixel): Press {
  const tool = useToolStore()
  const { camera, volume } = controls.context
  const pointAt = (pixel: Pixel): PointLps => heldInside(volume.grid, fromPixel(camera.value, pixel))
  let tip: PointLps | undefined
  return {
    cursor: 'crosshair',
    drag(to) {
      if (!useCalipersStore().begun) tool.placeAt(pointAt(at))
      tool.hoverAt((tip = pointAt(to)))
    },
    drop: () => tip && tool.placeAt(tip),
    click: () => applyToolAt(controls, at)
  }
}

/** A click that places a point leaves the slices alone: the user may have scrolled them to where the next is to go. */
function applyToolAt({ context, pointAt }: Controls, at: Pixel): void {
  const tool = useToolStore()
  const point = pointAt(at, tool.caliper)
  if (point) {
    const { grid } = context.volume
    if (!tool.places && contains(grid.size, toIndex(grid, point))) useViewStore().moveCrosshair(point)
    tool.placeAt(point)
  } else if (tool.places) {
    useActivityStore().tell('warning', 'No vessel lies under that point', 'Click on a vessel, or use the slices.')
  }
}
