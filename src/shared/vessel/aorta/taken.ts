import type { PointLps } from '../../volume/grid'

/** A short piece of tube: flat at `from`, and rounded at `to`, but no farther beyond that than `overhangMm`. */
interface Piece<Owner> {
  readonly from: PointLps
  readonly to: PointLps
  readonly radiusMm: number
  readonly overhangMm: number
  readonly owner: Owner
}

const BOX_MM = 16
const boxOf = (mm: number): number => Math.floor(mm / BOX_MM)
/** Boxes that share a key only cost time. */
const keyOf = (x: number, y: number, z: number): number => (x & 255) | ((y & 255) << 8) | ((z & 255) << 16)

/** The places that vessels already fill. */
export class Taken<Owner> {
  private readonly boxes = new Map<number, Piece<Owner>[]>()

  add(from: PointLps, to: PointLps, radiusMm: number, owner: Owner, overhangMm = radiusMm): void {
    const piece = { from, to, radiusMm, overhangMm, owner }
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

  /** The owner of a piece in which a point lies, other than the one given. */
  ownerAt(point: PointLps, except?: Owner): Owner | undefined {
    const [x, y, z] = point
    return this.boxes.get(keyOf(boxOf(x), boxOf(y), boxOf(z)))?.find(({ from, to, radiusMm, overhangMm, owner }) => {
      const [cx, cy, cz] = [to[0] - from[0], to[1] - from[1], to[2] - from[2]]
      const [dx, dy, dz] = [x - from[0], y - from[1], z - from[2]]
      const lengthMm = Math.sqrt(cx * cx + cy * cy + cz * cz)
      const alongMm = (dx * cx + dy * cy + dz * cz) / lengthMm
      if (!(alongMm > 0 && alongMm < lengthMm + overhangMm)) return false
      const share = Math.min(alongMm / lengthMm, 1)
      const squared = (dx - share * cx) ** 2 + (dy - share * cy) ** 2 + (dz - share * cz) ** 2
      return owner !== except && squared < radiusMm * radiusMm
    })?.owner
  }
}
