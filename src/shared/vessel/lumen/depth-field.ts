import type { Vec3 } from '../../volume/vec3'

/** Cells along each edge of a brick. */
const BRICK = 16
/** A brick's place is packed into one number, with this many places on each axis. */
const PLACES = 2 ** 16

interface Brick {
  readonly first: Vec3
  readonly depths: Float32Array
}

/**
 * How deep each cell of a lattice lies in the lumen, in mm: negative outside. Only the bricks near the lumen are kept,
 * since a tree fills a hundredth of its box. Cells may be numbered from `-BRICK`.
 */
export class DepthField {
  private readonly bricks = new Map<number, Brick>()
  private last: { key: number; brick?: Brick } = { key: -1 }

  /** Cell 0,0,0 lies in the first corner of the scan. Depths are held within `bandMm` of 0. */
  constructor(
    readonly stepsMm: Vec3,
    readonly bandMm: number
  ) {}

  private at(i: number, j: number, k: number): number {
    return this.brickAt(i, j, k)?.depths[placeInBrick(i, j, k)] ?? -this.bandMm
  }

  /** Cells are asked for in rows, so the last brick is kept at hand. */
  private brickAt(i: number, j: number, k: number): Brick | undefined {
    const key = brickKey(i, j, k)
    if (key !== this.last.key) this.last = { key, brick: this.bricks.get(key) }
    return this.last.brick
  }

  /** Joins in a piece of lumen: the cell keeps the greater depth. */
  raise(i: number, j: number, k: number, depthMm: number): void {
    let brick = this.brickAt(i, j, k)
    if (!brick) {
      const first: Vec3 = [i & -BRICK, j & -BRICK, k & -BRICK]
      brick = this.last.brick = { first, depths: new Float32Array(BRICK ** 3).fill(-this.bandMm) }
      this.bricks.set(this.last.key, brick)
    }
    const place = placeInBrick(i, j, k)
    brick.depths[place] = Math.max(brick.depths[place], Math.min(depthMm, this.bandMm))
  }

  /** Calls `visit` for each cell deeper than `leastMm`, and `progress` between bricks. */
  forEachDeeper(
    leastMm: number,
    visit: (i: number, j: number, k: number, depthMm: number) => void,
    progress: (fraction: number) => void
  ): void {
    let done = 0
    for (const { first, depths } of this.bricks.values()) {
      progress(done++ / this.bricks.size)
      for (let place = 0, k = first[2]; k < first[2] + BRICK; k++) {
        for (let j = first[1]; j < first[1] + BRICK; j++) {
          for (let i = first[0]; i < first[0] + BRICK; i++, place++) {
            if (depths[place] > leastMm) visit(i, j, k, depths[place])
          }
        }
      }
    }
  }

  /** Calls `visit` with the first corner of each cube of eight cells that the wall crosses, their depths in `corners`. */
  forEachCube(
    corners: Float32Array,
    visit: (i: number, j: number, k: number) => void,
    progress: (fraction: number) => void
  ): void {
    const seen = new Set<number>()
    let done = 0
    for (const { first } of this.bricks.values()) {
      progress(done++ / this.bricks.size)
      // A cube's first corner may lie in a brick before, which is not kept if it holds no lumen.
      for (let before = 0; before < 8; before++) {
        const [i, j, k] = first.map((cell, axis) => cell - BRICK * ((before >> axis) & 1))
        if (seen.has(brickKey(i, j, k))) continue
        seen.add(brickKey(i, j, k))
        this.cubesOfBrick([i, j, k], corners, visit)
      }
    }
  }

  private cubesOfBrick(first: Vec3, corners: Float32Array, visit: (i: number, j: number, k: number) => void): void {
    const side = BRICK + 1
    const block = new Float32Array(side ** 3)
    for (let at = 0, k = 0; k < side; k++) {
      for (let j = 0; j < side; j++) {
        for (let i = 0; i < side; i++) block[at++] = this.at(first[0] + i, first[1] + j, first[2] + k)
      }
    }
    for (let place = 0; place < BRICK ** 3; place++) {
      const [i, j, k] = [place % BRICK, Math.floor(place / BRICK) % BRICK, Math.floor(place / BRICK ** 2)]
      let inside = 0
      for (let corner = 0; corner < 8; corner++) {
        corners[corner] = block[i + (corner & 1) + side * (j + ((corner >> 1) & 1) + side * (k + (corner >> 2)))]
        if (corners[corner] > 0) inside++
      }
      if (inside % 8 > 0) visit(first[0] + i, first[1] + j, first[2] + k)
    }
  }
}

function brickKey(i: number, j: number, k: number): number {
  return Math.floor(i / BRICK + 2) + PLACES * (Math.floor(j / BRICK + 2) + PLACES * Math.floor(k / BRICK + 2))
}

function placeInBrick(i: number, j: number, k: number): number {
  return (i & (BRICK - 1)) + BRICK * ((j & (BRICK - 1)) + BRICK * (k & (BRICK - 1)))
}
