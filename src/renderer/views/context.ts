import { useDevicePixelRatio } from '@vueuse/core'
import { computed, inject, nextTick, onMounted, onScopeDispose, provide, ref, shallowRef } from 'vue'
import type { InjectionKey, Ref } from 'vue'
import type { Volume } from '../../shared/volume/volume'
import type { Way } from '../actions/ways'
import { useViewStore } from '../stores/view'
import type { Camera, Pixel } from './geometry/camera'
import type { ViewId } from './geometry/planes'

interface ViewSource {
  readonly id: ViewId
  readonly volume: Volume
  readonly camera: Readonly<Ref<Camera>>
  /** What lies within this depth of the camera's centre is in the slice or slab. `Infinity` in the 3D view. */
  readonly reachMm: Readonly<Ref<number>>
}

/** One of the canvases that lie on top of each other in a view. */
interface Sheet {
  readonly canvas: HTMLCanvasElement
  /** Brings the canvas up to date. */
  finish(): void | Promise<void>
}

/** What a view offers all that is drawn in it. */
export interface ViewContext extends ViewSource {
  /** False while another view hides this one, which then does no work. */
  readonly awake: Readonly<Ref<boolean>>
  /** True when the view is seen without the others: maximised, in a picture, or as the only one. */
  readonly alone: Readonly<Ref<boolean>>
  /** Canvas pixels for each CSS pixel. */
  readonly pixelRatio: Readonly<Ref<number>>
  readonly sheets: Set<Sheet>
  /** The way under the mouse, and where that is. */
  readonly pointedWay: Ref<{ way: Way; at: Pixel } | null>
}

const VIEW: InjectionKey<ViewContext> = Symbol('view')
/** Pictures are at least this sharp, so that a small view still prints well. */
const PICTURE_PIXEL_RATIO = 2

/** Makes the calling component a view, whose picture the store can ask for. */
export function provideView(source: ViewSource): ViewContext {
  const view = useViewStore()
  const screen = useDevicePixelRatio()
  const capturing = ref(0)
  const context: ViewContext = {
    ...source,
    awake: computed(() => capturing.value > 0 || (view.maximised ?? source.id) === source.id),
    alone: computed(() => capturing.value > 0 || view.maximised === source.id || view.viewIds.length === 1),
    pixelRatio: computed(() => Math.max(screen.pixelRatio.value, capturing.value > 0 ? PICTURE_PIXEL_RATIO : 0)),
    sheets: new Set(),
    pointedWay: shallowRef(null)
  }

  async function capture(): Promise<Blob> {
    capturing.value++
    try {
      await nextTick()
      return await photograph(context)
    } finally {
      capturing.value--
    }
  }

  onScopeDispose(view.offerCapture(source.id, capture))
  provide(VIEW, context)
  return context
}

async function photograph({ camera, pixelRatio, sheets }: ViewContext): Promise<Blob> {
  const inFront = (a: Sheet, b: Sheet): number =>
    a.canvas.compareDocumentPosition(b.canvas) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1
  const stack = [...sheets].sort(inFront)
  for (const sheet of stack) await sheet.finish()
  const [width, height] = [camera.value.width, camera.value.height].map((side) => Math.round(side * pixelRatio.value))
  const picture = new OffscreenCanvas(width, height)
  const brush = picture.getContext('2d', { alpha: false, willReadFrequently: true })
  for (const { canvas } of stack) brush?.drawImage(canvas, 0, 0, width, height)
  return picture.convertToBlob({ type: 'image/png' })
}

export function useView(): ViewContext {
  const context = inject(VIEW)
  if (!context) throw new Error('This component belongs inside a view.')
  return context
}

/** Shows a canvas in `holder`, and in the view's pictures, for as long as the calling component lasts. */
export function useSheet(holder: Readonly<Ref<HTMLElement | null>>, sheet: Sheet): void {
  const { sheets } = useView()
  sheets.add(sheet)
  onMounted(() => holder.value?.append(sheet.canvas))
  onScopeDispose(() => sheets.delete(sheet))
}
