// What lies where in WebAssembly memory, in bytes. This file is both AssemblyScript and TypeScript.
//
// The memory holds a header, a scratch tile for each thread, the tiles' state, the distance map, and slots for greys.
// Distances are often handled as their bits, which for floats of 0 or more sort as the floats do.

export const ROW_VOXELS = 16
/** The rows of a plane are the bits of a u64, with one to spare on each side. */
export const MAX_ROWS = 62
export const MAX_PLANES = 16
export const MAX_ROWS_IN_TILE = 256

/** The bits of float32 infinity. */
export const UNREACHED = 0x7f800000
/** In a scratch tile, the distance of a voxel outside the mask or the volume: a NaN, and the greatest u32. */
export const WALL = -1

export const UINT8 = 0
export const INT16 = 1
export const UINT16 = 2
export const FLOAT32 = 3

// A tile has nothing to do, waits in the queue, or is being visited.
export const IDLE = 0
export const WAITING = 1
export const BUSY = 2

// The header, at address 0. Each of the first five fields is an i32 for each axis of the tiling.

/** Voxels of the volume. */
export const SIZE = 0
/** The distance between voxel offsets. */
export const STRIDES = 12
/** Voxels of a whole tile. */
export const SHAPE = 24
/** Tiles. */
export const COUNTS = 36
/** The distance between tile numbers. */
export const TILE_STRIDES = 48
/** i32: the position of the cost in `COSTS`. */
export const COST = 60
/** i32: `UINT8` to `FLOAT32`. */
export const GREY_TYPE = 64
/** i32: where in a slot the mask's rows start, or 0 if there is no mask. */
export const MASK_IN_SLOT = 68
/** The address of the distances: a float32 for each voxel, in the volume's order. */
export const MAP = 72
/** The address of a byte for each tile: 1 once the voxels that it owns hold distances, and not what was there before. */
export const CLEARED = 76
/** The address of `MAX_ROWS_IN_TILE` bytes for each tile: 255 for a row with distances that the tile has not spread. */
export const MARKS = 80
/** The address of the queue: `QUEUE_ENTRY_BYTES` for each tile (see queue.ts). */
export const QUEUE = 84
/** f32 x 8: the step lengths. */
export const STEPS = 96
/** The kernel's own table of a row's neighbours (see rows.ts). */
export const SOURCES = 128
/** i32: how many tiles are waiting. It changes often, so it has a cache line of its own. */
export const QUEUE_LENGTH = 896
export const HEADER_BYTES = 1024
export const QUEUE_ENTRY_BYTES = 16
export const SCRATCH_BYTES = 40960

// A slot: the orders for a visit, its outcome, and the tile's rows of greys in the volume's own type.

/** i32 */
export const TILE = 0
/** f32: all of the tile's distances below this have been spread. */
export const FLOOR = 4
/** f32: the visit leaves distances above this for later. */
export const LIMIT = 8
/**
 * f32 x 27, set by the visit: the least distance that it left for each tile to spread, or infinity. The tile at
 * dx, dy, dz is entry 13 + dx + 3 dy + 9 dz, so the visited one is in the middle.
 */
export const OFFERS = 16
export const SLOT_GREYS = 128
