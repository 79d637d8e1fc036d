import type { Range } from '../../shared/volume/volume'
import { drawSection } from '../../shared/pictures/draw-section'
import { drawStraightened } from '../../shared/pictures/draw-straightened'
import { MARGINS, plotAlong } from '../analysis/plot'
import { INKS, QUANTITIES } from '../../shared/pictures/quantities'
import { sheetOn } from '../analysis/canvas-sheet'
import { strokeLine, type Subject } from '../../shared/pictures/sheet'
import { fieldWidthMm, stationNear } from '../../shared/pictures/stations'
import type { SliceId } from '../views/geometry/planes'
import { drawOverview, type Overview } from './overview'

/** Real pixels for each CSS pixel: about 300 an inch on paper. */
const DENSITY = 3
const PROFILE = { width: 560, pictureHeight: 84, plotHeight: 72 }
const SECTION_SIDE = PROFILE.pictureHeight + PROFILE.plotHeight
const OVERVIEW_SIDE = 250

/** The routes in their surroundings, seen from one side, as a data URL. */
export function overviewPicture(overview: Overview, id: SliceId): string {
  const canvas = document.createElement('canvas')
  drawOverview(sheetOn(canvas, OVERVIEW_SIDE, OVERVIEW_SIDE, DENSITY), overview, id)
  return canvas.toDataURL()
}

/** The cross-section at a place, as a data URL. */
export function sectionPicture(subject: Subject, alongMm: number): string {
  const canvas = document.createElement('canvas')
  const station = subject.route.stations[stationNear(subject.route, alongMm)]
  const fieldMm = fieldWidthMm(subject.route, [alongMm - 10, alongMm + 10])
  drawSection(sheetOn(canvas, SECTION_SIDE, SECTION_SIDE, DENSITY), subject, station, fieldMm, 'light')
  return canvas.toDataURL()
}

/** The straightened view above the plot of diameter, with a line at a place and dashed ones around a stretch. */
export async function profilePicture(subject: Subject, alongMm: number, stretchMm: Range | null): Promise<string> {
  const { route } = subject
  const { pictureHeight, plotHeight } = PROFILE
  const margins = MARGINS.left + MARGINS.right
  const length = Math.max(Math.min(PROFILE.width - margins, (pictureHeight * route.lengthMm) / fieldWidthMm(route)), 1)
  const straightened = document.createElement('canvas')
  drawStraightened(sheetOn(straightened, length, pictureHeight, DENSITY), subject)

  const look = { width: length + margins, height: plotHeight, theme: 'light', zoom: DENSITY } as const
  const plot = plotAlong(document.createElement('div'), route, QUANTITIES.diameter, look)
  await new Promise((resolve) => (plot.hooks.draw = [resolve]))

  const canvas = document.createElement('canvas')
  const sheet = sheetOn(canvas, PROFILE.width, SECTION_SIDE, DENSITY)
  const left = (PROFILE.width - look.width) / 2
  sheet.context.drawImage(straightened, left + MARGINS.left, 0, length, pictureHeight)
  sheet.context.drawImage(plot.ctx.canvas, left, pictureHeight, look.width, plotHeight)
  plot.destroy()
  const mark = (mm: number, dash: number[], gap: number): void => {
    const x = left + MARGINS.left + (length * mm) / route.lengthMm
    const upright = (...ys: number[]): number[][] => ys.map((y) => [x, y])
    strokeLine(sheet, upright(0, (0.5 - gap) * pictureHeight), '#fff', dash)
    strokeLine(sheet, upright((0.5 + gap) * pictureHeight, pictureHeight), '#fff', dash)
    strokeLine(sheet, upright(pictureHeight, SECTION_SIDE - MARGINS.bottom), INKS.plain.light, dash, '#fff')
  }
  for (const mm of stretchMm ?? []) mark(mm, [3, 4], 0)
  // The line leaves the lumen itself clear.
  mark(alongMm, [], 0.25)
  return canvas.toDataURL()
}
