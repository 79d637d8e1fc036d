import UPlot from 'uplot'
import 'uplot/dist/uPlot.min.css'
import type { Route } from '../../shared/protocol/route'
import { INKS, type Quantity, type Theme } from '../../shared/pictures/quantities'
import { DOUBT_COLOUR } from '../../shared/pictures/doubts'
import { FONT } from './canvas-sheet'

/** The room around the plot's data, in CSS pixels. The straightened view keeps the same at its sides, to line up. */
export const MARGINS = { left: 40, right: 12, top: 7, bottom: 18 } as const

const THEMES = { dark: { text: '#b4bcc7', grid: '#ffffff17' }, light: { text: '#30363d', grid: '#0000001f' } }

export interface PlotLook {
  readonly width: number
  readonly height: number
  readonly theme: Theme
  /** Draws everything this many times as large, for print. */
  readonly zoom?: number
}

/** Plots a quantity along a route, from 0 up. Lines break where nothing was measured. The caller destroys it. */
export function plotAlong(target: HTMLElement, route: Route, quantity: Quantity, look: PlotLook): UPlot {
  const { theme, zoom = 1 } = look
  const axis = (first: string): UPlot.Axis => ({
    stroke: THEMES[theme].text,
    font: `${11 * zoom}px ${FONT}`,
    gap: 4 * zoom,
    grid: { stroke: THEMES[theme].grid, width: zoom },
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
      y: { range: (_, __, greatest) => [0, greatest > 0 ? 1.08 * greatest : 1] }
    },
    axes: [
      { ...axis('0 mm'), size: MARGINS.bottom * zoom, space: 50 * zoom },
      { ...axis(''), size: MARGINS.left * zoom, space: 17 * zoom, filter: (_, places) => places }
    ],
    series: [
      {},
      ...quantity.series.toReversed().map(({ ink }) => ({
        stroke: INKS[ink][theme],
        width: (ink === 'least' || quantity.series.length === 1 ? 1.75 : 1) * zoom,
        points: { show: false }
      }))
    ],
    hooks: { drawClear: [(plot) => shadeOutside(plot, route)] }
  }
  const places = route.stations.map(({ alongMm }) => alongMm)
  const lines = quantity.series.toReversed().map(({ value }) => route.stations.map((station) => value(station) ?? null))
  return new UPlot(options, [places, ...lines], target)
}

function shadeOutside({ ctx, bbox }: UPlot, route: Route): void {
  const pixelsPerMm = bbox.width / route.lengthMm
  ctx.save()
  ctx.fillStyle = `${DOUBT_COLOUR}44`
  for (const { fromMm, toMm } of route.outsideLumen) {
    ctx.fillRect(bbox.left + fromMm * pixelsPerMm, bbox.top, Math.max((toMm - fromMm) * pixelsPerMm, 2), bbox.height)
  }
  ctx.restore()
}
