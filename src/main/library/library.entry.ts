// The package's API. api.d.ts states and documents it.
import { version } from '../../../package.json'
import { distanceProvenance } from '../../shared/distance/provenance'
import { InputError } from '../../shared/errors'
import { locateVoxel, placeInPatient } from '../../shared/volume/locate'
import type { Vec3 } from '../../shared/volume/vec3'
import { readScan } from '../io/scans/read-scan'
import { DistanceTransformer } from '../engine/transform'
import type * as Api from './api'
import { maskOn } from './mask'
import { checked, distanceOptionsSchema, greysSchema, readOptionsSchema } from './options'
import { UNREACHED, write } from './write'

export { lumenMask, report, summary, surface, table } from './outputs'
export { route, tree } from './vessels'
export { InputError, write }

export const read: typeof Api.read = async (path, options = {}) => {
  const { onProgress, ...selection } = checked(readOptionsSchema, options, 'options of read')
  const scan = await readScan([path], selection, { progress: onProgress })
  const { volume, modality, unoriented, format, description, notices, files } = scan
  const provenance = `Read from ${format} by Greyway ${version}.`
  return { ...volume, modality, ...(unoriented && { unoriented }), format, description, notices, files, provenance }
}

export const distance: typeof Api.distance = async (scan, options) => {
  const { grid, voxels, modality, files } = checked(greysSchema, scan, 'volume')
  const { seeds, space, mask, segment, labels, onProgress, ...settings } = checked(
    distanceOptionsSchema,
    options,
    'options of distance'
  )
  const locate = (seed: Vec3, n: number): number =>
    locateVoxel(grid, placeInPatient(grid, seed, space), `Seed ${n + 1}`)
  const from = seeds === 'background' ? seeds : { voxels: seeds.map(locate) }
  const within = await maskOn(grid, mask, segment)
  const transformer = new DistanceTransformer({ grid, voxels }, { modality })
  try {
    const map = transformer.compute(
      { seeds: from, mask: within.mask, settings, wantLabels: labels },
      { progress: onProgress }
    )
    const about = { grid, notices: [...within.notices, ...map.notices], files: [...files, ...within.files] }
    const made = { seeds: seeds === 'background' ? seeds : seeds.length, masked: mask !== undefined, exact: map.exact }
    return {
      ...about,
      // The engine's own array is a part of its memory, and callers expect `voxels.buffer` to hold just the map.
      voxels: map.distances.byteOffset > 0 ? map.distances.slice() : map.distances,
      provenance: distanceProvenance(settings, made, { unreached: UNREACHED }),
      ...(map.labels && {
        labels: { ...about, voxels: map.labels, provenance: distanceProvenance(settings, made, 'labels') }
      })
    }
  } finally {
    transformer.close()
  }
}
