import { computed, shallowRef, watch, type ComputedRef } from 'vue'
import type { Voxels } from '../../../shared/volume/volume'
import { useDistanceStore, type MapPart } from '../../stores/distance'
import { useView } from '../context'
import { cutSlice, sliceLayout } from '../geometry/cut'
import { withPart } from '../geometry/voxels'
import type { Slice } from './slice'

/** One slice of the distances or the labels. Until the whole map has come, it is fetched from the solver. */
export function useMapSlice(slice: () => Slice, part: () => MapPart | null): ComputedRef<Float32Array | null> {
  const distance = useDistanceStore()
  const { grid } = useView().volume
  const early = shallowRef<Voxels | null>(null)

  watch(
    [() => distance.map, () => distance.whole, part, () => slice().index],
    async ([map, whole, wanted, index], _, onCleanup) => {
      early.value = null
      if (!map || whole || !wanted) return
      let isOutdated = false
      onCleanup(() => (isOutdated = true))
      const plane = await distance.planeOf(wanted, slice().plane.depth.axis, index)
      if (!isOutdated) early.value = plane
    },
    { immediate: true }
  )

  return computed(() => {
    const wanted = part()
    const voxels = wanted && distance.whole?.[wanted]
    const { plane, layout } = slice()
    if (voxels) return cutSlice(voxels, layout)
    const flat = { ...grid, size: withPart(grid.size, plane.depth.axis, 1) }
    return early.value && cutSlice(early.value, sliceLayout(flat, plane, 0))
  })
}
