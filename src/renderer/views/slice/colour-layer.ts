import { useImageSlice } from '../../vtk/image-slice'
import { useView } from '../context'
import type { Slice } from './slice'

/** Lays colours over a slice, a voxel to a block: between two voxels' colours there is no meaningful third. */
export function useColourLayer(slice: () => Slice, colours: () => Uint32Array | null, opacity: () => number): void {
  const { awake } = useView()
  useImageSlice(
    () => {
      const pixels = awake.value ? colours() : null
      if (!pixels) return null
      // vtk.js takes a colour picture's opacity from its pixels alone.
      const voxels = new Uint8Array(pixels.buffer)
      const alpha = Math.round(255 * opacity())
      for (let byte = 3; byte < voxels.length; byte += 4) voxels[byte] &&= alpha
      return { grid: slice().pictureGrid, voxels }
    },
    (property) => property.setInterpolationTypeToNearest()
  )
}
