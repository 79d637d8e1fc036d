import { toIndex, type Grid } from '../../../../shared/volume/grid'
import { addScaled, dot, subtract, type Vec3 } from '../../../../shared/volume/vec3'
import { fromPixel, lineOfSight, type Camera } from '../../geometry/camera'
import { LIGHTING, transferAt } from '../presets'
import type { Look } from '../renderer'
import { BORDER, BRICK_BITS, BRICK_SIDE, type BrickedVolume } from './bricks'

/** The distance between a ray's samples, in voxels along the axis that it follows most closely. */
const STEP_VOXELS = 0.6
const ENTRIES_A_BYTE = 4
/** A ray ends when less than this share of its light is left. */
const LEAST_LIGHT = 0.02

/**
 * Renders a volume on the processor, as RGBA bytes: front-to-back compositing lit from the viewer (Levoy, 1988), or
 * the maximum along each ray. Rays leap over the bricks that can add nothing, which in an angiogram is most of them.
 */
export function castRays(
  volume: BrickedVolume,
  grid: Grid,
  look: Look,
  camera: Camera
): Uint8ClampedArray<ArrayBuffer> {
  const corner = fromPixel(camera, [0.5, 0.5])
  const origin = toIndex(grid, corner)
  const inVoxels = (direction: Vec3, mm: number): Vec3 =>
    subtract(toIndex(grid, addScaled(corner, direction, mm)), origin)
  const [right, down] = [camera.right, camera.down].map((direction) => inVoxels(direction, camera.mmPerPixel))
  const sight = lineOfSight(camera)
  const stepMm = STEP_VOXELS / Math.max(...inVoxels(sight, 1).map(Math.abs))
  const step = inVoxels(sight, stepMm)
  const ray = new Ray(volume, grid, look, step, stepMm, sight)

  const pixels = new Uint8ClampedArray(4 * camera.width * camera.height)
  const start = new Float64Array(3)
  for (let y = 0, at = 0; y < camera.height; y++) {
    for (let x = 0; x < camera.width; x++, at += 4) {
      let first = -Infinity
      let last = Infinity
      for (let axis = 0; axis < 3; axis++) {
        start[axis] = origin[axis] + x * right[axis] + y * down[axis]
        const low = (look.box[axis][0] - start[axis]) / step[axis]
        const high = (look.box[axis][1] - start[axis]) / step[axis]
        first = Math.max(first, Math.min(low, high))
        last = Math.min(last, Math.max(low, high))
      }
      // Rays that all sample at the same depths draw contour lines. The R2 sequence (Roberts, 2018) staggers them.
      first += (x * 0.7548776662 + y * 0.569840291) % 1
      if (first <= last) ray.cast(start, first, last, pixels, at)
      pixels[at + 3] = 255
    }
  }
  return pixels
}

class Ray {
  /** Red, green, blue and the opacity of one step, for each entry. */
  private readonly table = new Float32Array(4 * 256 * ENTRIES_A_BYTE)
  /** Values up to this one cannot be seen. */
  private readonly unseen: number
  private readonly mip: boolean
  private readonly perMm: number[]
  /** The line of sight along the volume's axes. */
  private readonly sight: number[]

  constructor(
    private readonly volume: BrickedVolume,
    grid: Grid,
    { stops, mip }: Look,
    private readonly step: Vec3,
    stepMm: number,
    sight: Vec3
  ) {
    for (let entry = 0; entry < 256 * ENTRIES_A_BYTE; entry++) {
      const { colour, opacityPerMm } = transferAt(stops, entry / ENTRIES_A_BYTE)
      this.table.set([...colour, 1 - (1 - opacityPerMm) ** stepMm], 4 * entry)
    }
    this.unseen = stops[0].value
    this.mip = mip
    this.perMm = grid.spacingMm.map((spacing) => 1 / spacing)
    this.sight = grid.axes.map((axis) => dot(axis, sight))
  }

  /** Follows the ray from `start`, between two numbers of steps, and writes its colour. */
  cast(start: Float64Array, first: number, last: number, pixels: Uint8ClampedArray, at: number): void {
    const { table, mip, step } = this
    const { peaks, bricks } = this.volume
    let floor = this.unseen
    let light = 1
    let red = 0
    let green = 0
    let blue = 0
    for (let along = first; along <= last && light > LEAST_LIGHT; along++) {
      const x = start[0] + BORDER + along * step[0]
      const y = start[1] + BORDER + along * step[1]
      const z = start[2] + BORDER + along * step[2]
      if (peaks[(x >> BRICK_BITS) + bricks[0] * ((y >> BRICK_BITS) + bricks[1] * (z >> BRICK_BITS))] <= floor) {
        along += Math.floor(Math.min(stepsInBrick(x, step[0]), stepsInBrick(y, step[1]), stepsInBrick(z, step[2])))
        continue
      }
      const value = this.sample(x, y, z)
      if (value <= floor) continue
      if (mip) {
        floor = value
        continue
      }
      const entry = 4 * ((value * ENTRIES_A_BYTE) | 0)
      const given = light * table[entry + 3]
      // Haze is too faint for its shading to be seen, and there is much of it.
      const facing = table[entry + 3] < 0.015 ? 0.5 : this.facing(x, y, z)
      const matte = given * (LIGHTING.ambient + LIGHTING.diffuse * facing)
      const gloss = facing > 0.8 ? given * 255 * LIGHTING.specular * facing ** LIGHTING.specularPower : 0
      red += matte * table[entry] + gloss
      green += matte * table[entry + 1] + gloss
      blue += matte * table[entry + 2] + gloss
      light -= given
    }
    if (mip && floor > this.unseen) red = green = blue = table[4 * ((floor * ENTRIES_A_BYTE) | 0)]
    pixels[at] = red
    pixels[at + 1] = green
    pixels[at + 2] = blue
  }

  /** The cosine between the line of sight and the gradient. */
  private facing(x: number, y: number, z: number): number {
    const { perMm, sight } = this
    const i = (this.sample(x + 1, y, z) - this.sample(x - 1, y, z)) * perMm[0]
    const j = (this.sample(x, y + 1, z) - this.sample(x, y - 1, z)) * perMm[1]
    const k = (this.sample(x, y, z + 1) - this.sample(x, y, z - 1)) * perMm[2]
    const length = Math.sqrt(i * i + j * j + k * k)
    return length > 0 ? Math.abs(i * sight[0] + j * sight[1] + k * sight[2]) / length : 1
  }

  private sample(x: number, y: number, z: number): number {
    const { voxels, size } = this.volume
    const row = size[0]
    const near = (x | 0) + row * ((y | 0) + size[1] * (z | 0))
    const far = near + row * size[1]
    const u = x - (x | 0)
    const v = y - (y | 0)
    const front = mix(mix(voxels[near], voxels[near + 1], u), mix(voxels[near + row], voxels[near + row + 1], u), v)
    const back = mix(mix(voxels[far], voxels[far + 1], u), mix(voxels[far + row], voxels[far + row + 1], u), v)
    return mix(front, back, z - (z | 0))
  }
}

function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share
}

/** How many steps fit before a coordinate leaves its brick. */
function stepsInBrick(place: number, step: number): number {
  const within = place - ((place >> BRICK_BITS) << BRICK_BITS)
  return step === 0 ? Infinity : (step > 0 ? BRICK_SIDE - within : within) / Math.abs(step)
}
