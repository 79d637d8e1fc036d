import { InputError } from '../../errors'
import type { Monitor } from '../../monitor'
import { fromOffset, toOffset, voxelCount, type Size3 } from '../../volume/grid'
import { ARC_COSTS, type Cost } from '../costs'
import type { Terrain } from '../problem'
import { stepIndex } from '../steps'

const { graymat, docs, wdocs } = ARC_COSTS
const MAX_TABLE_BYTES = 2 ** 31 - 1
const NODES_BETWEEN_REPORTS = 4096

/**
 * The image as a graph. Its nodes are the voxels inside a wall one voxel thick, so that no search tests for the edge
 * of the image. An axis of length 1 has no wall and no arcs, which leaves 8 neighbours in 2D where 3D has 26.
 */
export class VoxelGraph {
  /** Nodes along each axis, the wall included. */
  readonly size: Size3
  /** 1 for the wall and for voxels outside the mask. */
  readonly closed: Uint8Array
  /** From a node to each neighbour, in raster order: the first half come before the node, the second half after. */
  readonly offsets: Int32Array
  /** The length of the step to each neighbour. */
  readonly steps: Float32Array
  readonly openCount: number = 0
  private readonly imageSize: Size3
  private readonly grey: Float32Array
  private readonly cost: Cost
  private table: Float32Array | null = null

  constructor({ size, grey, mask, steps, cost }: Terrain, monitor: Monitor) {
    const [i, j, k] = size.map((length) => (length > 1 ? length + 2 : 1))
    this.size = [i, j, k]
    this.imageSize = size
    this.cost = cost

    const moves = Array.from({ length: 27 }, (_, n) => fromOffset([3, 3, 3], n).map((place) => place - 1)).filter(
      (move) => move.some(Boolean) && move.every((delta, axis) => delta === 0 || size[axis] > 1)
    )
    this.offsets = Int32Array.from(moves, ([dx, dy, dz]) => toOffset(this.size, [dx, dy, dz]))
    this.steps = Float32Array.from(moves, ([dx, dy, dz]) => steps[stepIndex(dx, dy, dz)])

    this.grey = new Float32Array(voxelCount(this.size))
    this.closed = new Uint8Array(this.grey.length).fill(1)
    for (let row = 0; row < grey.length; row += size[0]) {
      monitor.progress('Building the graph', row / grey.length)
      const first = this.nodeOf(row)
      this.grey.set(grey.subarray(row, row + size[0]), first)
      for (let x = 0; x < size[0]; x++) {
        if (mask?.[row + x] === 0) continue
        this.closed[first + x] = 0
        this.openCount++
      }
    }
  }

  /** The node of a voxel, which is an offset into the image. */
  nodeOf(voxel: number): number {
    const [x, y, z] = fromOffset(this.imageSize, voxel)
    const { size } = this
    return toOffset(size, [size[0] > 1 ? x + 1 : 0, size[1] > 1 ? y + 1 : 0, size[2] > 1 ? z + 1 : 0])
  }

  /** One value for each voxel, from one for each node. */
  withoutWall(values: Float32Array): Float32Array {
    const width = this.imageSize[0]
    const image = new Float32Array(voxelCount(this.imageSize))
    for (let row = 0; row < image.length; row += width) {
      const first = this.nodeOf(row)
      image.set(values.subarray(first, first + width), row)
    }
    return image
  }

  /** The cost of the arc between a node and its neighbour number `arc`. It is the same both ways. */
  weight(node: number, arc: number): number {
    const { table, offsets } = this
    const neighbour = node + offsets[arc]
    if (table !== null) {
      const half = offsets.length >> 1
      return arc < half ? table[node * half + arc] : table[neighbour * half + offsets.length - 1 - arc]
    }
    // Three calls rather than one through a variable, so that the compiler can inline each.
    const a = this.grey[node]
    const b = this.grey[neighbour]
    if (this.cost === 'graymat') return graymat(a, b, this.steps[arc])
    return this.cost === 'docs' ? docs(a, b, this.steps[arc]) : wdocs(a, b, this.steps[arc])
  }

  /** Tabulates every weight. A node keeps the arcs to the neighbours before it: 4 in 2D, 13 in 3D. */
  precomputeWeights(monitor: Monitor): void {
    const { closed } = this
    const half = this.offsets.length >> 1
    const bytes = closed.length * half * Float32Array.BYTES_PER_ELEMENT
    if (bytes > MAX_TABLE_BYTES) {
      throw new InputError(
        `Precomputed arc weights would take ${(bytes / 2 ** 30).toFixed(1)} GiB, and the limit is 2 GiB. ` +
          'Crop the volume, or do without them.'
      )
    }
    const table = new Float32Array(closed.length * half)
    for (let node = 0; node < closed.length; node++) {
      if (node % NODES_BETWEEN_REPORTS === 0) monitor.progress('Precomputing arc weights', node / closed.length)
      if (closed[node]) continue
      for (let arc = 0; arc < half; arc++) table[node * half + arc] = this.weight(node, arc)
    }
    this.table = table
  }

  get tableBytes(): number {
    return this.table?.byteLength ?? 0
  }
}
