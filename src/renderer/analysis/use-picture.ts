import { useDevicePixelRatio, useElementSize } from '@vueuse/core'
import { onScopeDispose, watchPostEffect, type Ref } from 'vue'
import { useViewStore, type PictureId } from '../stores/view'
import { Pen } from '../views/marks/pen'
import { sheetOn, type CanvasSheet } from './canvas-sheet'

type Canvas = Readonly<Ref<HTMLCanvasElement | null>>

/** Real pixels for each CSS pixel of a saved picture: these views are small, and must still print well. */
const SAVED_DENSITY = 3

/** Draws on a canvas whenever its size, or anything that `draw` reads, changes. */
export function useCanvas(canvas: Canvas, draw: (sheet: CanvasSheet) => void): void {
  const { width, height } = useElementSize(canvas)
  const { pixelRatio } = useDevicePixelRatio()
  watchPostEffect(() => {
    if (canvas.value && width.value * height.value > 0)
      draw(sheetOn(canvas.value, width.value, height.value, pixelRatio.value))
  })
}

/** Lets a picture of the size of `canvas` be saved, for as long as the calling component lasts. */
export function useSaving(id: PictureId, canvas: Canvas, draw: (sheet: CanvasSheet) => void | Promise<void>): void {
  async function photograph(): Promise<Blob> {
    const { width = 1, height = 1 } = canvas.value?.getBoundingClientRect() ?? {}
    const picture = document.createElement('canvas')
    const sheet = sheetOn(picture, width, height, SAVED_DENSITY)
    sheet.box(0, 0, width, height, '#000')
    await draw(sheet)
    const blob = await new Promise<Blob | null>((resolve) => picture.toBlob(resolve))
    if (!blob) throw new Error('The window has no memory left for a picture. Close other tabs or programs.')
    return blob
  }
  onScopeDispose(useViewStore().offerCapture(id, photograph))
}

/** Draws marks on a sheet, and then their labels, each where there is room. */
export function withPen({ context, width, height }: CanvasSheet, draw: (pen: Pen) => void): void {
  const pen = new Pen(context, new DOMRect(0, 0, width, height))
  draw(pen)
  pen.writeLabels()
}
