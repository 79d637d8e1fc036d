import { DOUBT_COLOUR, doubtAt } from '../pictures/doubts'
import { drawScale } from '../pictures/sheet'
import { diameterPlot } from '../report/plot'
import { SvgSheet } from '../report/svg-sheet'
import type { NamedRoute } from '../results/results'
import { runsOf } from '../statistics'
import { ANATOMICAL } from '../volume/directions'
import { dot } from '../volume/vec3'
import type { Picture } from './cases'

const [SIDE, PLOT] = [250, { width: 560, height: 120 }]
const MOST_PLOTS = 2

/** Pictures for a case that has no report, and so no greys: its centrelines from the front, and its diameters. */
export function sketchesOf(routes: readonly NamedRoute[]): Picture[] {
  if (routes.length === 0) return []
  const plotted = routes.filter(({ lengthMm }) => lengthMm > 0).slice(0, MOST_PLOTS)
  return [
    { kind: 'view', title: 'The centrelines from the front', source: centrelines(routes).toDataUrl() },
    ...plotted.map((route): Picture => {
      const source = diameterPlot(route, PLOT.width, PLOT.height).toDataUrl()
      return { kind: 'profile', title: `${route.name}: its diameters`, source }
    })
  ]
}

function centrelines(routes: readonly NamedRoute[]): SvgSheet {
  const axes = [ANATOMICAL.coronal.right, ANATOMICAL.coronal.down]
  const lines = routes.map(({ points }) => points.map((point) => axes.map((axis) => dot(point, axis))))
  const [low, high] = [Math.min, Math.max].map((pick) =>
    lines.flat().reduce((a, b) => [pick(a[0], b[0]), pick(a[1], b[1])])
  )
  const pixelsPerMm = SIDE / (1.12 * Math.max(high[0] - low[0], high[1] - low[1]) + 30)
  const sheet = new SvgSheet(SIDE, SIDE)
  sheet.box(0, 0, SIDE, SIDE, '#000')
  routes.forEach((route, n) => {
    const line = lines[n].map((mm) => mm.map((part, m) => SIDE / 2 + (part - (low[m] + high[m]) / 2) * pixelsPerMm))
    for (const [first, last] of runsOf(route.stations.map(({ alongMm }) => !!doubtAt(route, alongMm)))) {
      sheet.line(line.slice(first, last + 1), DOUBT_COLOUR, 5)
    }
    sheet.line(line, '#fff', 1.2)
  })
  drawScale(sheet, pixelsPerMm)
  sheet.label('From the front', 5, 10, 'left')
  return sheet
}
