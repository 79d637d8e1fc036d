// Where a tile lies in the distance map. Neighbouring tiles overlap by one layer of voxels, so every arc lies within
// some tile. A tile owns its voxels but for those in its last layers, if another tile starts there.
import { CLEARED, COUNTS, MAP, MARKS, MAX_ROWS_IN_TILE, SHAPE, SIZE, STRIDES, TILE_STRIDES, UNREACHED } from './layout'

function along(field: usize, axis: i32): i32 {
  return load<i32>(field + 4 * axis)
}

/** The bytes between neighbours in the map. */
export function mapStride(axis: i32): i32 {
  return 4 * along(STRIDES, axis)
}

export function tileStride(axis: i32): i32 {
  return along(TILE_STRIDES, axis)
}

function placeOf(tile: i32, axis: i32): i32 {
  return (tile / tileStride(axis)) % along(COUNTS, axis)
}

/** -1 if there is a tile before this one along the axis, and else 0. */
export function stepBack(tile: i32, axis: i32): i32 {
  return -(<i32>(placeOf(tile, axis) > 0))
}

/** 1 if there is a tile after this one along the axis, and else 0. */
export function stepOn(tile: i32, axis: i32): i32 {
  return <i32>(placeOf(tile, axis) < along(COUNTS, axis) - 1)
}

function firstVoxel(tile: i32, axis: i32): i32 {
  return placeOf(tile, axis) * (along(SHAPE, axis) - 1)
}

export function tileExtent(tile: i32, axis: i32): i32 {
  return min(along(SHAPE, axis), along(SIZE, axis) - firstVoxel(tile, axis))
}

export function originOf(tile: i32): usize {
  let origin = load<usize>(MAP)
  for (let axis = 0; axis < 3; axis++) origin += firstVoxel(tile, axis) * mapStride(axis)
  return origin
}

export function marksOf(tile: i32, z: i32): usize {
  return load<usize>(MARKS) + tile * MAX_ROWS_IN_TILE + z * along(SHAPE, 1)
}

/** Makes the voxels that a tile owns unreached, the first time that they are needed. */
export function clearOwned(tile: i32): void {
  const cleared = load<usize>(CLEARED) + tile
  if (load<u8>(cleared)) return
  const origin = originOf(tile)
  const width = tileExtent(tile, 0) - stepOn(tile, 0)
  const height = tileExtent(tile, 1) - stepOn(tile, 1)
  const depth = tileExtent(tile, 2) - stepOn(tile, 2)
  const stride = mapStride(0)
  const unreached = i32x4.splat(UNREACHED)
  for (let z = 0; z < depth; z++) {
    for (let y = 0; y < height; y++) {
      const row = origin + y * mapStride(1) + z * mapStride(2)
      if (stride == 4 && width >= 12) {
        v128.store(row, unreached, 0)
        v128.store(row, unreached, 16)
        v128.store(row, unreached, 32)
        v128.store(row + 4 * width - 16, unreached)
      } else for (let x = 0; x < width; x++) store<i32>(row + x * stride, UNREACHED)
    }
  }
  // Last, since the caller reads distances while visits are under way.
  atomic.store<u8>(cleared, 1)
}
