import type { Range } from '../../shared/volume/volume'
import { drawSection } from '../analysis/draw-section'
import { drawStraightened } from '../analysis/draw-straightened'
import { MARGINS, plotAlong } from '../analysis/plot'
import { QUANTITIES } from '../analysis/quantities'
import { sheetOn, strokeLine, type Subject } from '../analysis/sheet'
import { fieldWidthMm, stationNear } from '../analysis/stations'

/** Real pixels for each CSS pixel: about 300 an inch on paper. */
const DENSITY = 3
const PROFILE = { width: 560, pictureHeight: 84, plotHeight: 72 }
const SECTION_SIDE = PROFILE.pictureHeight + PROFILE.plotHeight

export function dataUrlOf(picture: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(String(reader.result))
    reader.onerror = () => reject(reader.error)
    reader.readAsDataURL(picture)
  })
}

/** The cross-section at a place, as a data URL. */
export function sectionPicture(subject: Subject, alongMm: number): string {
  const canvas = document.createElement('canvas')
  const station = subject.route.stations[stationNear(subject.route, alongMm)]
  const fieldMm = fieldWidthMm(subject.route, [alongMm - 10, alongMm + 10])
  drawSection(sheetOn(canvas, SECTION_SIDE, SECTION_SIDE, DENSITY), subject, station, fieldMm)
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
  const lineAt = (mm: number, from: number, to: number): number[][] =>
    [from, to].map((y) => [left + MARGINS.left + (length * mm) / route.lengthMm, y])
  const bottom = SECTION_SIDE - MARGINS.bottom
  for (const mm of stretchMm ?? []) strokeLine(sheet, lineAt(mm, 0, bottom), '#fff', [3, 4])
  // The line leaves the lumen itself clear.
  strokeLine(sheet, lineAt(alongMm, 0, 0.22 * pictureHeight), '#fff')
  strokeLine(sheet, lineAt(alongMm, 0.78 * pictureHeight, bottom), '#fff')
  return canvas.toDataURL()
}
