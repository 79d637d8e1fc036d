import UPlot from 'uplot'
import 'uplot/dist/uPlot.min.css'
import type { Route } from '../../shared/protocol/route'
import { INKS, QUANTITIES, type Quantity } from '../../shared/pictures/quantities'
import { DOUBT_COLOUR, doubtsOf } from '../../shared/pictures/doubts'
import { FONT } from './canvas-sheet'

/** The room around the plot's data, in CSS pixels. The straightened view keeps the same at its sides, to line up. */
export const MARGINS = { left: 40, right: 12, top: 7, bottom: 18 } as const

const [TEXT_COLOUR, GRID_COLOUR] = ['#b4bcc7', '#ffffff17']

export interface PlotLook {
  readonly width: number
  readonly height: number
  /** The greatest value on the upright axis. */
  readonly top: number
  /** Draws everything this many times as large, for print. */
  readonly zoom?: number
}

const FORK_SHADE = '#8fa3b833'
/** Leaves room for the marks along the top. */
const HEADROOM = 1.15

/** Each line's values. A section at a fork takes in the other vessel, so of its sizes only the least diameter counts. */
function linesOf({ stations }: Route, quantity: Quantity): (number | null)[][] {
  const ofSize = quantity === QUANTITIES.diameter || quantity === QUANTITIES.area
  return quantity.series.map(({ value, ink }) =>
    stations.map((station) => (ofSize && ink !== 'least' && station.atFork ? null : (value(station) ?? null)))
  )
}

/** A top for the upright axis that shows all values, and a level as well. */
export function topOf(route: Route, quantity: Quantity, level = 0): number {
  return (
    HEADROOM *
      linesOf(route, quantity)
        .flat()
        .reduce<number>((most, value) => Math.max(most, value ?? 0), level) || 1
  )
}

/** Plots a quantity along a route, from 0 up. Lines break where nothing was measured. The caller destroys it. */
export function plotAlong(target: HTMLElement, route: Route, quantity: Quantity, look: PlotLook): UPlot {
  const { top, zoom = 1 } = look
  const axis = (first: string): UPlot.Axis => ({
    stroke: TEXT_COLOUR,
    font: `${11 * zoom}px ${FONT}`,
    gap: 4 * zoom,
    grid: { stroke: GRID_COLOUR, width: zoom },
    ticks: { show: false },
    values: (_, places) => places.map((place, n) => (n === 0 ? first : Number(place.toPrecision(6))))
  })
  const options: UPlot.Options = {
    width: look.width * zoom,
    height: look.height * zoom,
    padding: [MARGINS.top * zoom, MARGINS.right * zoom, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: {
      x: { time: false, range: [0, route.lengthMm] },
      y: { range: [0, top] }
    },
    axes: [
      { ...axis('0 mm'), size: MARGINS.bottom * zoom, space: 50 * zoom },
      { ...axis(''), size: MARGINS.left * zoom, space: 17 * zoom, filter: (_, places) => places }
    ],
    series: [
      {},
      ...quantity.series.toReversed().map(({ ink }) => ({
        stroke: INKS[ink].dark,
        width: (ink === 'least' || quantity.series.length === 1 ? 1.75 : 1) * zoom,
        points: { show: false }
      }))
    ],
    hooks: { drawClear: [(plot) => shadeStretches(plot, route)] }
  }
  const places = route.stations.map(({ alongMm }) => alongMm)
  return new UPlot(options, [places, ...linesOf(route, quantity).toReversed()], target)
}

function shadeStretches({ ctx, bbox }: UPlot, route: Route): void {
  const pixelsPerMm = bbox.width / route.lengthMm
  ctx.save()
  for (const { fromMm, toMm, ...rest } of [...route.forks, ...doubtsOf(route)]) {
    ctx.fillStyle = 'kind' in rest ? `${DOUBT_COLOUR}44` : FORK_SHADE
    ctx.fillRect(bbox.left + fromMm * pixelsPerMm, bbox.top, Math.max((toMm - fromMm) * pixelsPerMm, 2), bbox.height)
  }
  ctx.restore()
}
