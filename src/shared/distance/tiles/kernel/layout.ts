// How a tile lies in a slot of WebAssembly memory. This file is both AssemblyScript and TypeScript.
//
// A tile is planes of rows of 16 voxels. A row is four vectors of distances and four of greys. Vector j holds the
// voxels j, j + 4, j + 8 and j + 12, so that a vector's neighbours along the row are simply the vectors beside it.
// Distances are handled as their bits, which for floats of 0 or more sort as the floats do.

export const ROW_VOXELS = 16
export const MAX_PLANES = 16

/** The bits of float32 infinity. */
export const UNREACHED = 0x7f800000
/** The distance of a voxel outside the mask or the volume: the least when signed, and the greatest when not. */
export const WALL = -1

// Byte offsets in a slot. Faces are numbered 2 * axis for the low side, and one more for the high side.

/** i32: rows in a plane, at most 64. */
export const ROWS = 0
/** i32 */
export const PLANES = 4
/** i32: the position of the cost in `COSTS`. */
export const COST = 8
/** f32: a visit leaves distances above this for later. */
export const LIMIT = 12
/** i32: a bit for each face that a neighbour has improved, or `JUST_LOADED`. */
export const NEWS = 16
/** f32, set by a visit: the least distance that it left for later. */
export const REMAINING = 20
/** i32, set by a visit: how many times it spread a row. */
export const WORK = 24
/** f32 x 8: the step lengths. */
export const STEPS = 32
/** u32 x 6: the address of each face, or 0 at the border of the volume. */
export const FACES = 64
/** f32 x 6, set by a visit: the least distance that it improved on each face. */
export const OFFERS = 96
/** u64 for each plane: the rows that have spread in one direction, and still owe the other. */
export const OWING = 128
/** u64 for each plane: the rows that have spread in this visit. */
export const SPREAD = 256
/** v128 x 8: what each step length adds to an arc's cost. */
export const STEP_TERMS = 384
/** The rows. After them comes each row's key: a vector whose least lane is its least distance not yet spread. */
export const VOXELS = 512

export const ROW_BYTES = 128
/** From a row's distances to its greys. */
export const GREYS = 64
export const KEY_BYTES = 16

/** News on all six faces, and a seventh bit that asks for every row to spread. */
export const JUST_LOADED = 127
