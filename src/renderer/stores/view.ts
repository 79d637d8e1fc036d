import { defineStore } from 'pinia'
import { computed, ref, shallowReactive, shallowRef, watch } from 'vue'
import { hasPatientSpace } from '../../shared/volume/directions'
import { contains, nearestVoxel, toIndex, toOffset, toPatient, type PointLps } from '../../shared/volume/grid'
import type { Range } from '../../shared/volume/volume'
import { gridCentre } from '../views/geometry/camera'
import { viewsFor, VIEW_TITLES, type ViewId } from '../views/geometry/planes'
import { heldInside, voxelAt } from '../views/geometry/voxels'
import { UNCROPPED, type Crop, type VolumePreset } from '../views/volume/presets'
import { profileGreys } from '../views/windows'
import { useScanStore } from './scan'

export const PICTURE_TITLES = {
  ...VIEW_TITLES,
  straightened: 'Straightened',
  curved: 'Curved',
  section: 'Cross-section',
  plot: 'Plot'
}
export type PictureId = keyof typeof PICTURE_TITLES

/** How the scan is looked at. None of it is part of the user's work, and a new scan resets it at once. */
export const useViewStore = defineStore('view', () => {
  const scan = useScanStore()
  const grid = computed(() => scan.volume?.grid)
  const greys = computed(() => {
    const { volume, info } = scan
    return volume && info ? profileGreys(volume, info.range, info.modality) : null
  })
  const windowPresets = computed(() => greys.value?.presets ?? [])
  const viewIds = computed(() => (grid.value ? viewsFor(grid.value) : []))
  /** False for an ordinary picture, which has no patient's sides to name. */
  const inPatient = computed(() => hasPatientSpace(scan.info?.format ?? ''))

  const crosshair = shallowRef<PointLps>([0, 0, 0])
  /** Where the mouse is in the patient. Null when it is in no view. */
  const pointer = shallowRef<PointLps | null>(null)
  const chosenWindow = shallowRef<Range | null>(null)
  /** The values shown as black and as white. */
  const window = computed<Range>(() => chosenWindow.value ?? windowPresets.value[0]?.window ?? [0, 1])
  /** The thickness of the maximum intensity projection in the slice views. 0 shows one slice. */
  const slabMm = ref(0)
  /** Whether the slices are interpolated between voxels. */
  const smooth = ref(true)
  const showCrosshair = ref(true)
  const maximised = ref<ViewId | null>(null)
  const volumePreset = ref<VolumePreset>('vessels')
  /** Moves the 3D preset's threshold, in shares of the vessels' range of values. */
  const volumeShift = ref(0)
  /** The 3D view shows the lumen of the routes and the tree, in place of the scan. */
  const lumenAlone = ref(false)
  const crop = shallowRef<Crop>(UNCROPPED)
  /** Counts the resets. Each view fits itself again when it changes. */
  const resets = ref(0)

  const graphics = ref<'ready' | 'lost' | 'missing'>('ready')
  /** How often the graphics card has failed on this scan. Each time, the 3D view asks less of it. */
  const graphicsLosses = ref(0)

  function loseGraphics(): void {
    if (graphics.value === 'ready') graphicsLosses.value++
    graphics.value = 'lost'
  }

  function probe(position: PointLps) {
    if (!scan.volume) return null
    const { grid, voxels } = scan.volume
    const voxel = nearestVoxel(toIndex(grid, position))
    if (!contains(grid.size, voxel)) return null
    const offset = toOffset(grid.size, voxel)
    return { position, voxel, offset, value: voxels[offset] }
  }
  /** The voxel under the mouse, or else the one at the crosshair. */
  const cursor = computed(() => (pointer.value && probe(pointer.value)) ?? probe(crosshair.value))

  /** Shows the slices through a point. One outside the volume is moved to its edge. */
  function moveCrosshair(point: PointLps): void {
    if (grid.value) crosshair.value = heldInside(grid.value, point)
  }

  function setWindow(range: Range): void {
    if (range[0] < range[1] && Number.isFinite(range[1] - range[0])) chosenWindow.value = range
  }

  function toggleMaximised(id: ViewId): void {
    maximised.value = maximised.value === id ? null : id
  }

  /** Goes back to the first window, zoom and layout. The crosshair stays. */
  function reset(): void {
    chosenWindow.value = null
    slabMm.value = 0
    showCrosshair.value = true
    maximised.value = null
    volumePreset.value = 'vessels'
    volumeShift.value = 0
    lumenAlone.value = false
    crop.value = UNCROPPED
    resets.value++
  }

  watch(
    grid,
    (opened) => {
      reset()
      pointer.value = null
      graphics.value = 'ready'
      graphicsLosses.value = 0
      if (opened) crosshair.value = toPatient(opened, voxelAt(opened, gridCentre(opened)))
    },
    { flush: 'sync', immediate: true }
  )

  const offers = shallowReactive(new Map<PictureId, () => Promise<Blob>>())
  /** All that can be saved as a picture now. */
  const pictures = computed(() =>
    (Object.keys(PICTURE_TITLES) as PictureId[])
      .filter((id) => offers.has(id))
      .map((id) => ({ id, title: PICTURE_TITLES[id] }))
  )

  /** Lets a view answer `capture`. Gives the function that ends this. */
  function offerCapture(id: PictureId, photograph: () => Promise<Blob>): () => void {
    offers.set(id, photograph)
    return () => offers.get(id) === photograph && offers.delete(id)
  }

  /** A PNG of a view with all that is drawn in it, also while it is hidden. */
  async function capture(id: PictureId): Promise<Blob> {
    const photograph = offers.get(id)
    if (!photograph || (id in VIEW_TITLES && graphics.value !== 'ready'))
      throw new Error(`The ${PICTURE_TITLES[id]} view is not being shown, so it has no picture.`)
    return photograph()
  }

  return {
    ...{ greys, windowPresets, viewIds, crosshair, pointer, cursor, window, slabMm, smooth, showCrosshair, maximised },
    ...{ volumePreset, volumeShift, lumenAlone, crop, resets, inPatient, graphics, graphicsLosses },
    ...{ loseGraphics, moveCrosshair, setWindow, toggleMaximised, reset, pictures, offerCapture, capture }
  }
})
