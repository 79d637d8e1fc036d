import { useDevicePixelRatio, useElementSize } from '@vueuse/core'
import { watchPostEffect, type Ref } from 'vue'
import { useAnalysisStore } from '../stores/analysis'
import { useScanStore } from '../stores/scan'
import { useViewStore } from '../stores/view'
import type { Subject } from '../../shared/pictures/sheet'
import { sheetOn, type CanvasSheet } from './canvas-sheet'

/** Draws on a canvas whenever its size, the active route, the window or anything else that `draw` reads changes. */
export function usePicture(
  canvas: Readonly<Ref<HTMLCanvasElement | null>>,
  draw: (sheet: CanvasSheet, subject: Subject) => void
): void {
  const scan = useScanStore()
  const view = useViewStore()
  const analysis = useAnalysisStore()
  const { width, height } = useElementSize(canvas)
  const { pixelRatio } = useDevicePixelRatio()
  watchPostEffect(() => {
    const { route, bearings, turnDeg } = analysis
    if (!canvas.value || !scan.volume || !route || !bearings || width.value * height.value === 0) return
    const sheet = sheetOn(canvas.value, width.value, height.value, pixelRatio.value)
    draw(sheet, { volume: scan.volume, route, bearings, window: view.window, turnDeg })
  })
}
