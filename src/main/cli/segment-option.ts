import { InputError } from '../../shared/errors'
import type { Grid } from '../../shared/volume/grid'
import { isPointFile } from '../io/points/point-file'
import { hasSegments } from '../io/scans/overlay/segments'
import { listSegments } from '../io/scans/read-overlay'

/**
 * The files among the seeds and the mask that `--segment` is for: each that names those segments; failing that the first
 * that names any, or else the first volume.
 */
export async function filesForSegment(
  segment: string,
  paths: readonly (string | undefined)[],
  grid: Grid
): Promise<string[]> {
  const volumes = []
  for (const path of paths) {
    if (path !== undefined && !(await isPointFile(path)))
      volumes.push({ path, segments: await listSegments(path, grid) })
  }
  if (volumes.length === 0) throw new InputError('A point file has no segments. Leave out --segment.')
  const matching = volumes.filter(({ segments }) => hasSegments(segments, segment))
  const likeliest = volumes.find(({ segments }) => segments.length > 0) ?? volumes[0]
  return (matching.length > 0 ? matching : [likeliest]).map(({ path }) => path)
}
