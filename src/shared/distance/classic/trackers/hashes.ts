import type { Size3 } from '../../../volume/grid'

export type HashKind = 'lin' | 'sum' | 'prod' | 'xor'

/** The sizes of the paper's tables, for 2D and for 3D. */
const BINS: Record<HashKind, readonly [number, number]> = {
  lin: [512, 8191],
  sum: [512, 768],
  prod: [512, 8191],
  xor: [256, 256]
}

/** Gedda's equations 4 to 7, after Nyul et al.: a bin from a voxel's coordinates. In 2D the third drops out. */
export class GeometricHash {
  readonly bins: number
  private readonly width: number
  private readonly height: number
  private readonly is3d: boolean

  /** `graphSize` includes the wall, which the coordinates do not. */
  constructor(
    private readonly kind: HashKind,
    graphSize: Size3
  ) {
    const [width = 3, height = 3, depth] = graphSize.filter((length) => length > 1)
    this.width = width
    this.height = height
    this.is3d = depth !== undefined
    this.bins = BINS[kind][this.is3d ? 1 : 0]
  }

  binOf(node: number): number {
    const { width, height, is3d, bins } = this
    const row = (node / width) | 0
    const x = (node % width) - 1
    const y = Math.max((row % height) - 1, 0)
    const z = is3d ? ((row / height) | 0) - 1 : 0
    switch (this.kind) {
      case 'lin':
        return ((z * (height - 2) + y) * (width - 2) + x) % bins
      case 'sum':
        return (z + y + x) % bins
      case 'prod':
        return ((is3d ? z : 1) * y * x) % bins
      case 'xor':
        return (z ^ y ^ x) % bins
    }
  }
}
