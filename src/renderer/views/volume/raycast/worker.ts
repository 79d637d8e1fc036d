import type { Grid } from '../../../../shared/volume/grid'
import type { Volume } from '../../../../shared/volume/volume'
import type { Camera } from '../../geometry/camera'
import type { Look } from '../renderer'
import { brickVolume, type BrickedVolume } from './bricks'
import { castRays } from './cast'

/** A volume to keep, or a picture to make of it, which is answered with its `ImageData`. */
export type RaycastMessage = { volume: Volume<Uint8Array> } | { look: Look; camera: Camera }

let kept: { bricked: BrickedVolume; grid: Grid } | undefined

addEventListener('message', ({ data }: MessageEvent<RaycastMessage>) => {
  if ('volume' in data) {
    kept = { bricked: brickVolume(data.volume), grid: data.volume.grid }
  } else if (kept) {
    const pixels = castRays(kept.bricked, kept.grid, data.look, data.camera)
    postMessage(new ImageData(pixels, data.camera.width), { transfer: [pixels.buffer] })
  }
})
