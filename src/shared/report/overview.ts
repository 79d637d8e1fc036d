import { DOUBT_COLOUR, doubtsOf } from '../pictures/doubts'
import type { Route } from '../protocol/route'
import { quantile } from '../statistics'
import { sampleLine } from '../volume/straighten'
import { addScaled, cross, dot, scale, subtract, type Vec3 } from '../volume/vec3'
import type { Range, Volume } from '../volume/volume'
import { drawBearings, paintValues, sampleCount, strokeLine, type Sheet } from '../pictures/sheet'
import { ANATOMICAL } from '../volume/directions'
import type { Grid } from '../volume/grid'

/** How far beyond the lumen the scan is shown: enough for the wall's calcium, and too little for most bone. */
export const BEYOND_LUMEN_MM = 5
/**
 * The anatomy behind, by which to see that it is the right vessel, and whether the route stops short: its samples each
 * way and in depth, how far it reaches beyond the routes, and its brightest grey as a share of white.
 */
const BACKDROP = { side: 150, depths: 60, beyondMm: 25, brightest: 0.45 }
export const OVERVIEW_TITLES = { coronal: 'From the front', sagittal: 'From the left', axial: 'From the feet' } as const
export type Side = keyof typeof OVERVIEW_TITLES

export interface Overview {
  readonly volume: Volume
  readonly window: Range
  readonly routes: readonly { readonly route: Route; readonly colour: string; readonly label?: string }[]
  readonly inPatient: boolean
}

/** A square of `side` samples, `stepMm` apart, whose middle is `centre`. */
interface Screen {
  readonly centre: Vec3
  readonly right: Vec3
  readonly down: Vec3
  readonly side: number
  readonly stepMm: number
}

/** All three for a volume, and only the one that faces it for a 2D image. */
export function sidesOf({ size, axes }: Grid): Side[] {
  const sides = Object.keys(OVERVIEW_TITLES) as Side[]
  if (!size.includes(1)) return sides
  const facing = (side: Side): number =>
    Math.abs(dot(cross(ANATOMICAL[side].right, ANATOMICAL[side].down), axes[size.indexOf(1)]))
  return sides.sort((a, b) => facing(b) - facing(a)).slice(0, 1)
}

/** The side from which the routes are seen most nearly end on, and which therefore tells least. */
export function endOnSide(routes: readonly Route[]): Side {
  const points = routes.flatMap((route) => route.points)
  const depthMm = (side: Side): number => {
    const depths = points.map((point) => dot(point, cross(ANATOMICAL[side].right, ANATOMICAL[side].down)))
    return quantile(depths, 1) - quantile(depths, 0)
  }
  return (Object.keys(OVERVIEW_TITLES) as Side[]).reduce((a, b) => (depthMm(b) > depthMm(a) ? b : a))
}

/**
 * The routes on a maximum intensity projection of their surroundings, on a square sheet. All directions have one
 * scale. It needs no graphics card, and does not depend on where the window's views stand.
 */
export function drawOverview(sheet: Sheet, { volume, window, routes, inPatient }: Overview, id: Side): void {
  const { right, down } = ANATOMICAL[id]
  const points = routes.flatMap(({ route }) => route.points)
  const [low, high] = [Math.min, Math.max].map((pick) =>
    points.reduce((a, b): Vec3 => [pick(a[0], b[0]), pick(a[1], b[1]), pick(a[2], b[2])])
  )
  const centre = scale(addScaled(low, high, 1), 0.5)
  const fieldMm = 1.12 * Math.max(...addScaled(high, low, -1)) + 30
  const side = sampleCount(volume, fieldMm, sheet.density * sheet.width)
  const greatest = new Float32Array(side * side).fill(-Infinity)
  for (const { route } of routes)
    project(volume, route, { centre, right, down, side, stepMm: fieldMm / side }, greatest)
  const behind = backdrop(volume, window, { centre, right, down, side, stepMm: fieldMm / side }, subtract(high, low))
  paintValues(sheet, [side, side], window, (column, row) => {
    const value = greatest[row * side + column]
    return value > -Infinity ? value : behind(column, row)
  })

  const onSheet = (point: Vec3): number[] =>
    [right, down].map((axis) => sheet.width * (0.5 + dot(addScaled(point, centre, -1), axis) / fieldMm))
  for (const { route, colour } of routes) {
    const line = route.points.map(onSheet)
    for (const { fromMm, toMm } of doubtsOf(route)) {
      const doubted = line.filter((_, n) => route.stations[n].alongMm >= fromMm && route.stations[n].alongMm <= toMm)
      sheet.line(doubted, DOUBT_COLOUR, 5)
    }
    strokeLine(sheet, line, colour)
  }
  for (const { route, colour, label } of routes) {
    const [x, y] = onSheet(route.points[route.points.length - 1])
    if (label) sheet.label(label, x + (x < sheet.width / 2 ? -3 : 3), y, x < sheet.width / 2 ? 'right' : 'left', colour)
  }
  drawBearings(sheet, right, down, fieldMm, inPatient)
  if (inPatient) sheet.label(OVERVIEW_TITLES[id], 5, 10, 'left')
}

/** A dim, coarse projection of the slab that holds the routes, as a value for each sample of the screen. */
function backdrop(
  volume: Volume,
  [low, high]: Range,
  screen: Screen,
  extentMm: Vec3
): (column: number, row: number) => number {
  const { centre, right, down } = screen
  const { side, depths, beyondMm, brightest } = BACKDROP
  const sight = cross(right, down)
  // With an odd count, one sample lies in the plane of a 2D image.
  const values = new Float32Array(depths + 1)
  const step = scale(sight, (Math.abs(dot(extentMm, sight)) + 2 * beyondMm) / depths)
  const stepMm = (screen.side * screen.stepMm) / (side - 1)
  const shares = Float32Array.from({ length: side * side }, (_, at) => {
    const [x, y] = [at % side, Math.floor(at / side)].map((index) => (index - (side - 1) / 2) * stepMm)
    sampleLine(volume, addScaled(addScaled(centre, right, x), down, y), step, values)
    let most = low
    for (const value of values) if (value > most) most = value
    return Math.min((most - low) / (high - low), 1) ** 2
  })
  const zoom = (side - 1) / screen.side
  return (column, row) => {
    const [x, y] = [(column + 0.5) * zoom, (row + 0.5) * zoom]
    const along = (at: number): number => shares[at] + (x % 1) * (shares[at + 1] - shares[at])
    const at = Math.floor(x) + side * Math.floor(y)
    return low + brightest * (high - low) * (along(at) + (y % 1) * (along(at + side) - along(at)))
  }
}

/** Raises each sample of `greatest` to the greatest value on its line of sight, within a tube about the route. */
function project(volume: Volume, route: Route, screen: Screen, greatest: Float32Array): void {
  const { centre, right, down, side, stepMm } = screen
  const sight = cross(right, down)
  const { near, far } = tubeDepths(route, screen)
  const depthStepMm = Math.min(...volume.grid.spacingMm)
  for (let at = 0; at < greatest.length; at++) {
    if (near[at] > far[at]) continue
    const [x, y] = [at % side, Math.floor(at / side)].map((index) => (index - (side - 1) / 2) * stepMm)
    const middle = addScaled(addScaled(addScaled(centre, right, x), down, y), sight, (near[at] + far[at]) / 2)
    const values = new Float32Array(Math.floor((far[at] - near[at]) / depthStepMm) + 1)
    sampleLine(volume, middle, scale(sight, depthStepMm), values)
    for (const value of values) if (value > greatest[at]) greatest[at] = value
  }
}

/** Where each line of sight first enters and last leaves the tube, in mm beyond the screen. */
function tubeDepths({ points, stations }: Route, screen: Screen): { near: Float32Array; far: Float32Array } {
  const { centre, right, down, side, stepMm } = screen
  const [near, far] = [Infinity, -Infinity].map((depth) => new Float32Array(side * side).fill(depth))
  points.forEach((point, n) => {
    const offset = addScaled(point, centre, -1)
    const [x, y] = [right, down].map((axis) => dot(offset, axis) / stepMm + (side - 1) / 2)
    const depthMm = dot(offset, cross(right, down))
    const radius = ((stations[n].section?.equivalentDiameterMm ?? 0) / 2 + BEYOND_LUMEN_MM) / stepMm
    for (let row = Math.max(Math.ceil(y - radius), 0); row <= Math.min(y + radius, side - 1); row++) {
      for (let column = Math.max(Math.ceil(x - radius), 0); column <= Math.min(x + radius, side - 1); column++) {
        const square = radius ** 2 - (column - x) ** 2 - (row - y) ** 2
        if (square < 0) continue
        const [at, halfMm] = [row * side + column, Math.sqrt(square) * stepMm]
        near[at] = Math.min(near[at], depthMm - halfMm)
        far[at] = Math.max(far[at], depthMm + halfMm)
      }
    }
  })
  return { near, far }
}
