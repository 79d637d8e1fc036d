import { polyline, reticle, type Pen } from '../views/marks/pen'
import type { Caliper } from '../work/calipers'
import { RULER_COLOUR } from '../work/colours'
import type { Cut } from './cuts'

/** Rulers and angles in one of a route's pictures. One that lies beside the cut is only a tick at the top. */
export function drawCalipers(pen: Pen, cut: Cut, calipers: readonly Caliper[]): void {
  for (const caliper of calipers) {
    const points = cut.show(caliper)
    if (!points) continue
    const here = points.filter(({ inCut }) => inCut).map(({ pixel }) => pixel)
    if (here.length === 0) {
      const [x] = points[0].pixel
      // prettier-ignore
      pen.stroke(polyline([[x, 0], [x, 5]]), { colour: RULER_COLOUR, width: 2 })
      continue
    }
    const whole = here.length === points.length
    const line = polyline(points.map(({ pixel }) => pixel))
    pen.stroke(line, { colour: RULER_COLOUR, width: 1, dashes: [4, 3], opacity: whole ? 1 : 0.6 })
    for (const pixel of here) pen.stroke(reticle(pixel, 0, 3), { colour: RULER_COLOUR, width: 1 })
    if (!whole) continue
    const [[fromX, fromY], [toX, toY]] = here
    const level = Math.abs(toX - fromX) > Math.abs(toY - fromY)
    pen.caption(
      cut.textOf(caliper),
      'vertex' in caliper ? here[1] : [(fromX + toX) / 2, level ? (fromY + toY) / 2 - 2 : Math.min(fromY, toY)],
      RULER_COLOUR
    )
  }
}
