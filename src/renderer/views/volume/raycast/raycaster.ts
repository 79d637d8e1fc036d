import { onScopeDispose } from 'vue'
import type { Look, VolumeRenderer } from '../renderer'
import type { RaycastMessage } from './worker'

/**
 * Renders a volume in a thread of its own, for machines without a graphics card. WebGL in software visits every
 * voxel of every ray, which takes many seconds for a picture, and holds up the slices meanwhile.
 */
export function useRaycaster(): VolumeRenderer {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })
  const send = (message: RaycastMessage, transfer: Transferable[] = []): void => worker.postMessage(message, transfer)
  const canvas = document.createElement('canvas')
  const paper = canvas.getContext('2d', { alpha: false, willReadFrequently: true })
  let look: Look
  let failed = false
  let answer: ((image: ImageData | null) => void) | undefined
  worker.onmessage = ({ data }: MessageEvent<ImageData>) => answer?.(data)
  worker.onerror = () => {
    failed = true
    answer?.(null)
  }
  onScopeDispose(() => {
    worker.terminate()
    answer?.(null)
  })

  return {
    budget: { voxels: 48e6, side: Infinity, pixels: 1e6, firstPiece: 30_000 },
    setVolume: (volume) => send({ volume }, [volume.voxels.buffer]),
    setLook: (next) => (look = next),
    async render(camera) {
      send({ look, camera })
      const image = failed ? null : await new Promise<ImageData | null>((resolve) => (answer = resolve))
      if (failed) throw new Error('The 3D view could not render the volume. The slices are not affected.')
      Object.assign(canvas, { width: camera.width, height: camera.height })
      if (image) paper?.putImageData(image, 0, 0)
      return canvas
    }
  }
}
