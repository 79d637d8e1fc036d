import { CORRECTED_COLOUR } from '../../shared/pictures/draw-section'
import { INKS } from '../../shared/pictures/quantities'
import type { Ribbon } from '../../shared/pictures/ribbons'
import type { PlannedStretch, PlanResults } from '../../shared/planning/plan'
import { sheathText } from '../../shared/planning/rows'
import { partsWhere } from '../../shared/planning/sheath'
import type { Pixel } from '../views/geometry/camera'
import { circle, LINE_PIXELS, polyline, TEXT_COLOUR, type Pen, type Stroke } from '../views/marks/pen'
import { LANDMARK_COLOUR, REFERENCE_COLOUR, SHEATH_COLOUR } from '../work/colours'

/** What is planned on a route, and where the user is on it. */
export interface Reading {
  readonly results: PlanResults
  /** Of what is being measured. */
  readonly measures: PlannedStretch
  readonly placeMm: number
}

const UNMEASURED_SHADE = 'rgb(10 12 16 / 55%)'
const LONGEST_NAME = 24
/** The line at the place leaves this share of the picture's height clear on either side of the route. */
const CLEAR_SHARE = 0.2

const upright = (x: number, ...ys: number[]): Pixel[] => ys.map((y) => [x, y])
const level = (y: number, ...xs: number[]): Pixel[] => xs.map((x) => [x, y])
const short = (name: string): string => (name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name)

function shadeUnmeasured(
  { canvas }: Pen,
  area: DOMRect,
  xOf: (mm: number) => number,
  { results, measures }: Reading
): void {
  if (measures === results.whole) return
  canvas.fillStyle = UNMEASURED_SHADE
  canvas.fillRect(area.left, area.top, xOf(measures.fromMm) - area.left, area.height)
  canvas.fillRect(xOf(measures.toMm), area.top, area.right - xOf(measures.toMm), area.height)
}

/** In the straightened or the curved view: landmarks along the top, named stretches along the bottom, and the place. */
export function markRibbon(pen: Pen, area: DOMRect, ribbon: Ribbon, reading: Reading): void {
  const { results, measures, placeMm } = reading
  const xOf = (mm: number): number => ribbon.columnAt(mm).x
  shadeUnmeasured(pen, area, xOf, reading)

  function pointAt(alongMm: number, stroke: Stroke): void {
    const { x, y } = ribbon.columnAt(alongMm)
    const gap = CLEAR_SHARE * area.height
    pen.stroke(polyline(upright(x, 0, Math.max(y - gap, 0)), upright(x, y + gap, area.bottom + gap)), stroke)
  }
  for (const { id, name, atMm } of results.landmarks) {
    if (id === null) continue
    pointAt(atMm, { colour: LANDMARK_COLOUR, width: 1, opacity: 0.8 })
    pen.label(short(name), [xOf(atMm), LINE_PIXELS / 2 + 1], LANDMARK_COLOUR, 4)
  }
  results.stretches.forEach(({ name, fromMm, toMm }, n) => {
    const [left, right, y] = [xOf(fromMm), xOf(toMm), area.bottom - 2 - 3 * (n % 2)]
    pen.stroke(polyline([...upright(left, y - 4, y), ...upright(right, y, y - 4)]), { colour: TEXT_COLOUR, width: 1 })
    pen.caption(short(name), [(left + right) / 2, y + 2], TEXT_COLOUR)
  })
  if (measures.stenosis)
    pointAt(measures.stenosis.reference.atMm, { colour: REFERENCE_COLOUR, width: 1, dashes: [3, 3], opacity: 0.9 })
  pointAt(placeMm, { colour: '#fff', width: 1 })
}

/** Over the plot's data, which fill `area`. `yOf` places a diameter, where diameters are plotted. */
export function markPlot(pen: Pen, area: DOMRect, reading: Reading, yOf?: (mm: number) => number): void {
  const { results, measures, placeMm } = reading
  const { route } = results
  const xOf = (mm: number): number => area.left + (area.width * mm) / route.lengthMm
  const across = (mm: number): Path2D => polyline(upright(xOf(mm), area.top, area.bottom))
  const along = (y: number, parts: readonly { fromMm: number; toMm: number }[]): Path2D =>
    polyline(...parts.map(({ fromMm, toMm }) => level(y, xOf(fromMm), xOf(toMm))))
  shadeUnmeasured(pen, area, xOf, reading)
  pen.reserve(0, area.bottom + 1, area.right + area.left, LINE_PIXELS)
  pen.reserve(0, 0, area.left, area.bottom)

  for (const { atMm } of route.forks) {
    const [x, y] = [xOf(atMm), area.top + 5]
    // prettier-ignore
    pen.stroke(polyline([[x - 3, y - 4], [x, y], [x + 3, y - 4]], upright(x, y, y + 4)), { colour: TEXT_COLOUR, width: 1 })
  }
  for (const { id, atMm } of results.landmarks) {
    if (id !== null) pen.stroke(across(atMm), { colour: LANDMARK_COLOUR, width: 1, opacity: 0.6 })
  }
  const corrected = partsWhere(route.stations, [0, route.lengthMm], (station) => station.corrected === true)
  pen.stroke(along(area.bottom - 2, corrected), { colour: CORRECTED_COLOUR, width: 3 })

  const { sheath, stenosis, minDiameterAtMm, minDiameterMm, maxDiameterAtMm, maxDiameterMm } = measures
  if (yOf && sheath) {
    const y = yOf(sheath.outerDiameterMm)
    pen.stroke(polyline(level(y, area.left, area.right)), {
      colour: SHEATH_COLOUR,
      width: 1,
      dashes: [5, 3],
      opacity: 0.95
    })
    pen.stroke(along(y, sheath.narrower), { colour: SHEATH_COLOUR, width: 2.5 })
    pen.label(sheathText(sheath), [area.left, y - LINE_PIXELS / 2], SHEATH_COLOUR, 6)
  }
  if (stenosis) {
    const { atMm } = stenosis.reference
    pen.stroke(across(atMm), { colour: REFERENCE_COLOUR, width: 1, dashes: [3, 3], opacity: 0.9 })
    pen.label('reference', [xOf(atMm), area.top + LINE_PIXELS / 2], REFERENCE_COLOUR, 8)
  }
  for (const [atMm, mm, ink] of [
    [minDiameterAtMm, minDiameterMm, INKS.least],
    [maxDiameterAtMm, maxDiameterMm, INKS.greatest]
  ] as const) {
    if (yOf && atMm !== null && mm !== null)
      pen.stroke(circle([xOf(atMm), yOf(mm)], 3), { colour: ink.dark, width: 1.5 })
  }
  pen.stroke(across(placeMm), { colour: '#fff', width: 1 })
}
