// The same patient, lying or stored otherwise.
import { contains, toIndex, toPatient, voxelCount, type Grid, type PointLps } from '../../src/shared/volume/grid'
import { cropVolume } from '../../src/shared/volume/crop'
import { interpolate } from '../../src/shared/volume/interpolate'
import { add, addScaled, cross, dot, normalize, scale, subtract, type Vec3 } from '../../src/shared/volume/vec3'
import type { Range, Volume } from '../../src/shared/volume/volume'

/** A changed scan, and where a place of the original now lies. */
export interface Posed {
  readonly volume: Volume
  readonly place: (point: PointLps) => PointLps
}

const each = (value: (axis: number) => number): Vec3 => [value(0), value(1), value(2)]
const middleOf = (grid: Grid): PointLps =>
  toPatient(
    grid,
    each((axis) => (grid.size[axis] - 1) / 2)
  )

/** The voxels of `volume` at the places that `source` gives for each voxel of its grid. That must be an affine map. */
function redrawn(volume: Volume, source: (point: PointLps) => PointLps, padding?: number): Volume {
  const { grid } = volume
  const indexOf = (index: Vec3): Vec3 => toIndex(grid, source(toPatient(grid, index)))
  const step = subtract(indexOf([1, 0, 0]), indexOf([0, 0, 0]))
  const voxels = new Float32Array(voxelCount(grid.size))
  for (let k = 0, offset = 0; k < grid.size[2]; k++) {
    for (let j = 0; j < grid.size[1]; j++) {
      const [x, y, z] = indexOf([0, j, k])
      for (let i = 0; i < grid.size[0]; i++) {
        const [a, b, c] = [x + i * step[0], y + i * step[1], z + i * step[2]]
        voxels[offset++] =
          padding === undefined || contains(grid.size, [a, b, c]) ? interpolate(volume, a, b, c) : padding
      }
    }
  }
  return { grid, voxels }
}

/** The patient mirrored along some of the LPS axes: a file whose header is wrong. */
export function mirrored({ grid, voxels }: Volume, ...axes: number[]): Posed {
  const place = (point: Vec3): Vec3 => each((axis) => (axes.includes(axis) ? -point[axis] : point[axis]))
  const [i, j, k] = grid.axes.map(place)
  return { volume: { grid: { ...grid, originLps: place(grid.originLps), axes: [i, j, k] }, voxels }, place }
}

function turn(offset: Vec3, about: Vec3, degrees: number): Vec3 {
  const [axis, angle] = [normalize(about), (degrees * Math.PI) / 180]
  const across = addScaled(scale(offset, Math.cos(angle)), cross(axis, offset), Math.sin(angle))
  return addScaled(across, axis, dot(axis, offset) * (1 - Math.cos(angle)))
}

/** The patient turned about the scan's middle, on the same grid. The corners get the padding, or else the scan's edges drawn out. */
export function turned(volume: Volume, about: Vec3, degrees: number, padding?: number): Posed {
  const middle = middleOf(volume.grid)
  const by = (angle: number) => (point: PointLps) => add(middle, turn(subtract(point, middle), about, angle))
  return { volume: redrawn(volume, by(-degrees), padding), place: by(degrees) }
}

/** The patient and the grid turned together. */
export function tilted({ grid, voxels }: Volume, about: Vec3, degrees: number): Posed {
  const place = (point: Vec3): Vec3 => turn(point, about, degrees)
  const [i, j, k] = grid.axes.map(place)
  return { volume: { grid: { ...grid, originLps: place(grid.originLps), axes: [i, j, k] }, voxels }, place }
}

/** The part between two shares of each axis. */
export function cropped(volume: Volume, shares: readonly [Range, Range, Range]): Posed {
  const [i, j, k] = shares.map(([from, to], axis): Range => [
    Math.round(from * volume.grid.size[axis]),
    Math.round(to * volume.grid.size[axis])
  ])
  return { volume: cropVolume(volume, [i, j, k]), place: (point) => point }
}
