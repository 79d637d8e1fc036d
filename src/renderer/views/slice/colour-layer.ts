import { useImageSlice } from '../../vtk/image-slice'
import { useView } from '../context'
import type { Slice } from './slice'

/** Lays colours over a slice, a voxel to a block: between two voxels' colours there is no meaningful third. */
export function useColourLayer(slice: () => Slice, colours: () => Uint32Array | null, opacity: () => number): void {
  const { awake } = useView()
  useImageSlice(
    () => {
      const pixels = awake.value ? colours() : null
      return pixels && { grid: slice().pictureGrid, voxels: new Uint8Array(pixels.buffer) }
    },
    (property) => {
      property.setInterpolationTypeToNearest()
      property.setOpacity(opacity())
    }
  )
}
