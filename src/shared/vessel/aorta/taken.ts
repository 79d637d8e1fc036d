import type { PointLps } from '../../volume/grid'
import { addScaled, distance, dot, subtract } from '../../volume/vec3'

/** A short piece of tube: flat at `from`, and rounded at `to`. */
interface Piece<Owner> {
  readonly from: PointLps
  readonly to: PointLps
  readonly radiusMm: number
  readonly owner: Owner
}

const BOX_MM = 16
const boxOf = (mm: number): number => Math.floor(mm / BOX_MM)
/** Boxes that share a key only cost time. */
const keyOf = (x: number, y: number, z: number): number => (x & 255) | ((y & 255) << 8) | ((z & 255) << 16)

/** The places that vessels already fill. */
export class Taken<Owner> {
  private readonly boxes = new Map<number, Piece<Owner>[]>()

  add(from: PointLps, to: PointLps, radiusMm: number, owner: Owner): void {
    const piece = { from, to, radiusMm, owner }
    const low = from.map((mm, axis) => boxOf(Math.min(mm, to[axis]) - radiusMm))
    const high = from.map((mm, axis) => boxOf(Math.max(mm, to[axis]) + radiusMm))
    for (let z = low[2]; z <= high[2]; z++) {
      for (let y = low[1]; y <= high[1]; y++) {
        for (let x = low[0]; x <= high[0]; x++) {
          const key = keyOf(x, y, z)
          if (!this.boxes.get(key)?.push(piece)) this.boxes.set(key, [piece])
        }
      }
    }
  }

  /** Whether a point lies in a piece of any owner but the one given. */
  holds(point: PointLps, except: Owner): boolean {
    const pieces = this.boxes.get(keyOf(boxOf(point[0]), boxOf(point[1]), boxOf(point[2]))) ?? []
    return pieces.some(({ from, to, radiusMm, owner }) => {
      const chord = subtract(to, from)
      const share = Math.min(dot(subtract(point, from), chord) / dot(chord, chord), 1)
      return owner !== except && share > 0 && distance(addScaled(from, chord, share), point) < radiusMm
    })
  }
}
