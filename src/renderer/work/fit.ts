import type { Work } from '../../shared/protocol/work'
import { contains, toIndex, type Grid } from '../../shared/volume/grid'
import { distance } from '../../shared/volume/vec3'
import { markersOf, withoutCountedStretch, type Marker } from './markers'
import { counted } from './wording'

const TOLERANCE = 1e-4

function sameGrid(a: Grid, b: Grid): boolean {
  const vectors = (grid: Grid) => [grid.size, grid.spacingMm, grid.originLps, ...grid.axes]
  return vectors(a).every((vector, n) => distance(vector, vectors(b)[n]) < TOLERANCE)
}

/**
 * Carries work to another scan. Points are in mm, so they stay where the scan reaches them. Painted voxels and masks
 * are offsets, which mean nothing on another grid. The notices say what was left behind.
 */
export function fitWork(work: Work, from: Grid, to: Grid): { work: Work; notices: string[] } {
  let fitted: Work = { ...work, ends: work.ends.map(withoutCountedStretch), front: null }
  const notices: string[] = []
  if (!sameGrid(from, to) && (work.mask || work.seedGroups.some(({ painted }) => painted.length > 0))) {
    fitted = { ...fitted, mask: null, seedGroups: work.seedGroups.map((group) => ({ ...group, painted: [] })) }
    notices.push('Painted seeds and masks fit only the grid that they were made on, so they were left out.')
  }
  const isOutside = ({ position }: Pick<Marker, 'position'>): boolean => !contains(to.size, toIndex(to, position))
  const outside = markersOf(fitted).filter(isOutside).length
  // There can be thousands of seeds, too many to delete one by one.
  const seedGroups = fitted.seedGroups.map((group) => ({
    ...group,
    points: group.points.filter((seed) => !isOutside(seed))
  }))
  fitted = { ...fitted, seedGroups }
  for (let marker; (marker = markersOf(fitted).find(isOutside));) fitted = { ...fitted, ...marker.movedTo(null) }
  if (outside > 0) notices.push(`Left out, as outside this scan: ${counted(outside, 'point')}.`)
  if (work.outlines.length > 0) notices.push('The outlines that you corrected were drawn on other voxels. Check them.')
  return { work: fitted, notices }
}
