import { clamp } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import type { SeedGroup } from '../../shared/protocol/work'
import { contains, toIndex, type PointLps } from '../../shared/volume/grid'
import type { Vec3 } from '../../shared/volume/vec3'
import { runsWithout, strokeRuns, unionOfRuns } from '../work/brush'
import { newIdentity } from '../work/colours'
import { isCaliper, MARKER_NAMES, markersOf, type Marker } from '../work/markers'
import { withVia } from '../work/via'
import { useActivityStore } from './activity'
import { useCalipersStore } from './calipers'
import { useRoutesStore } from './routes'
import { useScanStore } from './scan'
import { useSnappingStore } from './snapping'
import { useWorkStore } from './work'

export type Tool =
  'navigate' | 'route' | 'via' | 'no-go' | 'seed' | 'brush' | 'erase' | 'ruler' | 'angle' | 'outline' | 'cut'
export type Workspace = 'route' | 'distance'

export const BRUSH_RADII_MM = { min: 0.5, max: 20, step: 0.5 }
/** These work on what is there already. */
const PLACING_NOTHING: Tool[] = ['navigate', 'outline', 'cut']
const SNAPPING: Marker['kind'][] = ['start', 'end', 'via']

/** What the pointer means. The views say where it is; the edit is decided here. */
export const useToolStore = defineStore('tool', () => {
  const scan = useScanStore()
  const work = useWorkStore()
  const routes = useRoutesStore()
  const snapping = useSnappingStore()
  const activity = useActivityStore()
  const calipers = useCalipersStore()

  const workspace = ref<Workspace>('route')
  const tool = ref<Tool>('route')
  const selectedId = ref<string | null>(null)
  const activeGroupId = ref<string | null>(null)
  const brushRadiusMm = ref(4)
  const ballBrush = ref(false)
  const noGoRadiusMm = ref(8)
  let strokeTip: PointLps | null = null

  const markers = computed<readonly Marker[]>(() =>
    markersOf(work.work).map((marker) =>
      SNAPPING.includes(marker.kind) ? { ...marker, position: snapping.shownAt(marker.position) } : marker
    )
  )
  /** The kind of caliper that a click draws, if it does. */
  const caliper = computed(() => (isCaliper(tool.value) ? tool.value : undefined))
  const places = computed(() => !PLACING_NOTHING.includes(tool.value) && !paints.value)
  const paints = computed(() => tool.value === 'brush' || tool.value === 'erase')
  const activeGroup = computed(
    () => work.work.seedGroups.find(({ id }) => id === activeGroupId.value) ?? work.work.seedGroups.at(-1) ?? null
  )

  const inScan = (point: PointLps): boolean =>
    !!scan.info && contains(scan.info.grid.size, toIndex(scan.info.grid, point))

  /** A click that hit no marker. */
  function placeAt(point: PointLps): void {
    selectedId.value = null
    if (!places.value) return
    if (!inScan(point)) {
      return activity.tell(
        'warning',
        'That point lies outside the volume',
        'Nothing was placed. Click inside the scan.'
      )
    }
    if (tool.value === 'route') placeRoutePoint(point)
    else if (tool.value === 'via') placeVia(point)
    else if (caliper.value) calipers.place(caliper.value, point)
    else if (tool.value === 'seed') {
      editActiveGroup('add a seed', ({ points }) => ({ points: [...points, { position: point, label: '' }] }))
    } else
      work.edit('add a no-go sphere', { noGo: [...work.work.noGo, { centre: point, radiusMm: noGoRadiusMm.value }] })
  }

  function placeRoutePoint(point: PointLps): void {
    const { start, ends } = work.work
    if (!start) return work.edit('place the start', { start: point })
    const end = { ...newIdentity('Route', ends), to: point, via: [] }
    work.edit('add a route', { ends: [...ends, end] })
    routes.activeId = end.id
  }

  function placeVia(point: PointLps): void {
    const { start } = work.work
    const end = routes.activeEnd
    if (!start || !end) return activity.tell('warning', 'A via point needs a route', 'Place a start and an end first.')
    work.editEnd('add a via point', end.id, { via: withVia(start, end, point) })
  }

  const newGroup = (): SeedGroup => ({ ...newIdentity('Group', work.work.seedGroups), points: [], painted: [] })

  function addGroup(): void {
    const group = newGroup()
    work.edit('add a seed group', { seedGroups: [...work.work.seedGroups, group] })
    activeGroupId.value = group.id
  }

  function editActiveGroup(label: string, change: (group: SeedGroup) => Partial<SeedGroup>): void {
    const group = activeGroup.value ?? newGroup()
    if (activeGroup.value) work.editGroup(label, group.id, change(group))
    else work.edit(label, { seedGroups: [{ ...group, ...change(group) }] })
  }

  /** The cursor's place with no button down, or null when it leaves the views. */
  function hoverAt(point: PointLps | null): void {
    if (work.gesturing) return
    if (point) calipers.hover(point)
    const live = point && inScan(point) && tool.value === 'route' && work.work.routeSettings.algorithm === 'tiles'
    void routes.previewTo(live && !routes.tracing ? { to: point, via: [] } : null)
  }

  const markerOf = (id: string | null): Marker | undefined => markers.value.find((marker) => marker.id === id)

  function select(id: string | null): void {
    selectedId.value = id
    const { kind, ownerId } = markerOf(id) ?? {}
    if (ownerId && kind === 'seed') activeGroupId.value = ownerId
    else if (ownerId) routes.activeId = ownerId
  }

  function remove(id: string | null = selectedId.value): void {
    const marker = markerOf(id)
    if (marker) work.edit(`delete ${MARKER_NAMES[marker.kind]}`, marker.movedTo(null))
    selectedId.value = null
  }

  /** Moves a marker. Places outside the scan are passed over. Call `release` when the button comes up. */
  function dragTo(id: string, point: PointLps): void {
    const marker = markerOf(id)
    if (!marker || !inScan(point)) return
    if (!work.gesturing) work.beginGesture()
    select(id)
    work.edit(`move ${MARKER_NAMES[marker.kind]}`, marker.movedTo(point))
    if (!routes.active && work.work.routeSettings.algorithm === 'tiles') void routes.previewTo(routes.activeEnd)
  }

  /** Paints or erases up to `point`, in the slice with this unit normal. Call `release` when the button comes up. */
  function strokeTo(point: PointLps, normal: Vec3): void {
    if (!scan.info) return
    if (!work.gesturing) work.beginGesture()
    const stroke = { from: strokeTip ?? point, to: point, radiusMm: brushRadiusMm.value }
    const runs = strokeRuns(scan.info.grid, ballBrush.value ? stroke : { ...stroke, normal })
    strokeTip = point
    if (runs.length === 0) return
    if (tool.value === 'brush')
      return editActiveGroup('paint seeds', ({ painted }) => ({ painted: unionOfRuns(painted, runs) }))
    const seedGroups = work.work.seedGroups.map((group) => ({ ...group, painted: runsWithout(group.painted, runs) }))
    work.edit('erase seeds', { seedGroups })
  }

  function resizeBrush(steps: number): void {
    const { min, max, step } = BRUSH_RADII_MM
    brushRadiusMm.value = clamp(brushRadiusMm.value + steps * step, min, max)
  }

  function release(): void {
    strokeTip = null
    work.endGesture()
    void routes.previewTo(null)
  }

  watch([tool, () => scan.info], () => {
    calipers.abandon()
    release()
  })

  watch(
    () => scan.info,
    () => {
      workspace.value = tool.value = 'route'
      selectedId.value = null
    },
    { flush: 'sync' }
  )
  // Markers are numbered by their place in a list, so after an undo the same id can be another point.
  watch(
    () => markers.value.length,
    () => (selectedId.value = null)
  )

  return {
    ...{ workspace, tool, paints, selectedId, activeGroupId, activeGroup, brushRadiusMm, ballBrush, noGoRadiusMm },
    ...{ markers, caliper, places, placeAt, hoverAt, select, remove, dragTo, strokeTo, release, addGroup, resizeBrush }
  }
})
