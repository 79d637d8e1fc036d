// The package's API. api.d.ts states and documents it.
import { version } from '../../../package.json'
import { distanceProvenance } from '../../shared/distance/provenance'
import { InputError } from '../../shared/errors'
import type { Route } from '../../shared/protocol/route'
import { describeTracing } from '../../shared/text/route-method'
import { RouteTracer } from '../../shared/vessel/trace'
import { voxelCount, type Grid } from '../../shared/volume/grid'
import { locateVoxel, placeInPatient } from '../../shared/volume/locate'
import type { Vec3 } from '../../shared/volume/vec3'
import { writeAtomically } from '../io/files/atomic-write'
import { readMask } from '../io/scans/read-overlay'
import { readScan } from '../io/scans/read-scan'
import { routeFile } from '../io/exports/routes/write-routes'
import { volumeFile } from '../io/exports/volumes/write-volume'
import { loadTileEngine } from '../engine/load'
import { solverFor } from '../engine/methods'
import { DistanceTransformer } from '../engine/transform'
import type * as Api from './api'
import {
  checked,
  distanceOptionsSchema,
  greysSchema,
  readOptionsSchema,
  routeOptionsSchema,
  volumeSchema
} from './options'

export { InputError }

/** What files hold in place of Infinity, which ITK's NIfTI reader would turn into 0. */
const UNREACHED = -1

export const read: typeof Api.read = async (path, options = {}) => {
  const { onProgress, ...selection } = checked(readOptionsSchema, options, 'options of read')
  const { volume, modality, format, notices, files } = await readScan([path], selection, { progress: onProgress })
  return { ...volume, modality, notices, files, provenance: `Read from ${format} by Greyway ${version}.` }
}

export const distance: typeof Api.distance = async (scan, options) => {
  const { grid, voxels, modality, files } = checked(greysSchema, scan, 'volume')
  const { seeds, space, mask, labels, onProgress, ...settings } = checked(
    distanceOptionsSchema,
    options,
    'options of distance'
  )
  const locate = (seed: Vec3, n: number): number =>
    locateVoxel(grid, placeInPatient(grid, seed, space), `Seed ${n + 1}`)
  const from = seeds === 'background' ? seeds : { voxels: seeds.map(locate) }
  const within = await maskOn(grid, mask)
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

export const route: typeof Api.route = async (scan, options) => {
  const { grid, voxels, modality, files } = checked(greysSchema, scan, 'volume')
  const { from, to, via, space, mask, onProgress, ...settings } = checked(
    routeOptionsSchema,
    options,
    'options of route'
  )
  const place = (point: Vec3) => placeInPatient(grid, point, space)
  const ends = to.map((end) => ({ to: place(end), via: via.map(place) }))
  const within = await maskOn(grid, mask)
  const solvers = { tiles: loadTileEngine(settings.threads), solverFor }
  const tracer = new RouteTracer({ volume: { grid, voxels }, modality, mask: within.mask }, solvers)
  try {
    const { routes, notices } = tracer.trace({ from: place(from), ends, noGo: [], settings }, { progress: onProgress })
    const provenance = `Traced by Greyway ${version}: ${describeTracing(settings)}.`
    return { routes, provenance, notices: [...within.notices, ...notices], files: [...files, ...within.files] }
  } finally {
    tracer.close()
  }
}

export const write: typeof Api.write = async (path, content) => {
  if ('routes' in content) {
    // A route holds more than the API promises, and the formats use it.
    const routes = content.routes.map((route, n) => ({ name: `Route ${n + 1}`, route: route as Route }))
    return writeAtomically([routeFile(path, routes, content.provenance)], content.files)
  }
  const {
    modality,
    files,
    provenance = `Written by Greyway ${version}.`,
    ...volume
  } = checked(volumeSchema, content, 'volume')
  return writeAtomically([volumeFile(path, volume, provenance, { modality, unreached: UNREACHED })], files)
}

async function maskOn(
  grid: Grid,
  mask?: string | Uint8Array
): Promise<{ mask?: Uint8Array; notices: string[]; files: string[] }> {
  if (typeof mask === 'string') return readMask(mask, grid)
  if (mask && mask.length !== voxelCount(grid.size)) {
    throw new InputError(
      `The mask has ${mask.length} values and the volume ${voxelCount(grid.size)}. Give one for each voxel.`
    )
  }
  return { mask, notices: [], files: [] }
}
