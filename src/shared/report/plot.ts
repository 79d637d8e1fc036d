import { DOUBT_COLOUR, doubtsOf } from '../pictures/doubts'
import { INKS, QUANTITIES } from '../pictures/quantities'
import type { Station } from '../protocol/route'
import type { NamedRoute } from '../results/results'
import { runsOf } from '../statistics'
import { SvgSheet } from './svg-sheet'

/** The room around the plot's data, in CSS pixels. The straightened view keeps the same at its sides, to line up. */
export const MARGINS = { left: 24, right: 12, top: 4, bottom: 13 } as const
export const SHEATH_COLOUR = '#009e73'
export const FORK_COLOUR = '#e6e8ec'
const [TEXT_COLOUR, GRID_COLOUR] = [INKS.plain.light, '#0000001f']
/** The least room between two ticks, in CSS pixels, which their numbers need. */
const TICK_ROOM = { x: 28, y: 10 }

/** The round numbers from 0 to `greatest` that are closest together without crowding an axis. */
export function ticksTo(greatest: number, axisPixels: number, roomPixels: number): number[] {
  const leastStep = (greatest * roomPixels) / axisPixels
  const power = 10 ** Math.floor(Math.log10(leastStep))
  const step = power * ([1, 2, 5].find((factor) => factor * power >= leastStep) ?? 10)
  return Array.from({ length: Math.floor(greatest / step) + 1 }, (_, n) => Number((n * step).toPrecision(6)))
}

/** The diameters along a route, from 0 up, with its doubts, forks and sheath. Lines break where nothing was measured. */
export function diameterPlot(route: NamedRoute, width: number, height: number): SvgSheet {
  const { stations, lengthMm, sheath } = route
  const sheet = new SvgSheet(width, height)
  const [left, right, top, bottom] = [MARGINS.left, width - MARGINS.right, MARGINS.top, height - MARGINS.bottom]
  const widestMm = stations.reduce((mm, { section }) => Math.max(mm, section?.equivalentDiameterMm ?? 0), 0)
  const topMm = 1.1 * Math.max(route.maxDiameterMm ?? 0, widestMm, sheath?.outerDiameterMm ?? 0) || 1
  const x = (alongMm: number): number => left + ((right - left) * alongMm) / lengthMm
  const y = (mm: number): number => bottom - (bottom - top) * Math.min(mm / topMm, 1)
  const shade = ({ fromMm, toMm }: { fromMm: number; toMm: number }, colour: string): void =>
    sheet.box(x(fromMm), top, Math.max(x(toMm) - x(fromMm), 2), bottom - top, colour)
  const level = (mm: number): number[][] => [left, right].map((side) => [side, y(mm)])

  for (const fork of route.forks) shade(fork, FORK_COLOUR)
  for (const doubt of doubtsOf(route)) shade(doubt, `${DOUBT_COLOUR}55`)
  for (const mm of ticksTo(topMm, bottom - top, TICK_ROOM.y)) {
    sheet.line(level(mm), GRID_COLOUR, 0.6)
    sheet.note(String(mm), left - 4, y(mm), 'right', TEXT_COLOUR)
  }
  for (const mm of ticksTo(lengthMm, right - left, TICK_ROOM.x)) {
    sheet.box(x(mm) - 0.3, top, 0.6, bottom - top, GRID_COLOUR)
    sheet.note(mm === 0 ? '0 mm' : String(mm), x(mm), bottom + 7, 'center', TEXT_COLOUR)
  }
  for (const { ink, value } of QUANTITIES.diameter.series.toReversed()) {
    const draw = (isShown: (station: Station) => boolean, colour: string): void => {
      for (const [first, last] of runsOf(stations.map(isShown))) {
        const points = stations.slice(first, last + 1).map((station) => [x(station.alongMm), y(value(station) ?? 0)])
        sheet.line(points, colour, ink === 'least' ? 1.3 : 0.7)
      }
    }
    // What a fork keeps out of the measures is still shown, faintly, so that a true widening there is not hidden.
    if (route.forks.length > 0) draw(({ section }) => section !== null, `${INKS[ink].light}55`)
    draw(({ section, atFork }) => section !== null && !atFork, INKS[ink].light)
  }
  if (sheath) sheet.line(level(sheath.outerDiameterMm), SHEATH_COLOUR, 1, [5, 3])
  return sheet
}
