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

// What `lead` gives when it does not ask for a tile's greys.
export const GOING = -1
export const DONE = -2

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
/** The address of the first slot, and i32s: how many there are, and the bytes of each. */
export const FIRST_SLOT = 128
export const SLOT_COUNT = 132
export const SLOT_BYTES = 136
/** i32: how many of the queue's first places are searched for a tile to visit. */
export const LOOKS = 140
/** i32: 1 if the slots hold 16-bit values that are not yet greys. */
export const IS_SHIFTED = 144
/** f32 x 3: the least and the greatest value that they are clamped to, and the one whose grey is 0. */
export const SHIFT = 148

// The rest changes as threads work, so it has cache lines of its own. First come i32s that start as 0 in each search.

/** How many tiles are waiting. */
export const QUEUE_LENGTH = 192
/** How many slots have been looked at for reuse. */
export const HAND = 196
/** How many different tiles have been in a slot. */
export const TILES_SEEN = 200

// These outlive a search, as the helpers do.

/** The address of the slot that the caller is filling, or 0. */
export const FILLING = 204
/** f32: visits leave distances above this for later. */
export const REACH = 208
/** i32: 1 while tiles may be visited. */
export const RUNNING = 212
/** i32: how many visits have begun and not ended. */
export const UNDER_WAY = 216
/** i32: 1 once a watched tile has been visited. */
export const NEWS = 220
/** i32: 1 while the caller waits for a helper's visit to end. */
export const LEADER_WAITS = 224
/** i32s, in pages: the memory's size, how much of it idle helpers are to commit, and how much they have. */
export const PAGES = 228
export const COMMIT_END = 232
export const COMMITTED = 236
/** i32s of lock.ts. */
export const IDLERS = 240
export const SLEEPERS = 244
export const LOCK = 256
export const SIGNAL = 320

export const HEADER_BYTES = 384
export const QUEUE_ENTRY_BYTES = 32
export const SCRATCH_BYTES = 237568

/** Where in a slot the tile's rows of greys start. They are in the volume's own type. */
export const SLOT_GREYS = 64
