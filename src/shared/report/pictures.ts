import { drawSection } from '../pictures/draw-section'
import { drawStraightened } from '../pictures/draw-straightened'
import { INKS } from '../pictures/quantities'
import { strokeLine, type Subject } from '../pictures/sheet'
import { fieldWidthMm, stationNear } from '../pictures/stations'
import type { NamedRoute } from '../results/results'
import { drawOverview, type Overview, type Side } from './overview'
import { diameterPlot, MARGINS } from './plot'
import { SvgSheet } from './svg-sheet'

const PROFILE = { width: 560, pictureHeight: 76, plotHeight: 84 }
const SECTION_SIDE = PROFILE.pictureHeight + PROFILE.plotHeight
const OVERVIEW_SIDE = 250
/** A name in a picture is cut to this many letters. */
const LONGEST_LABEL = 18

/** The routes in their surroundings, seen from one side, as a data URL. */
export function overviewPicture(overview: Overview, side: Side): string {
  const sheet = new SvgSheet(OVERVIEW_SIDE, OVERVIEW_SIDE)
  drawOverview(sheet, overview, side)
  return sheet.toDataUrl()
}

/** The cross-section at a place, as a data URL. */
export function sectionPicture(subject: Subject, alongMm: number): string {
  const sheet = new SvgSheet(SECTION_SIDE, SECTION_SIDE)
  const station = subject.route.stations[stationNear(subject.route, alongMm)]
  drawSection(sheet, subject, station, fieldWidthMm(subject.route, [alongMm - 10, alongMm + 10]), 'light')
  return sheet.toDataUrl()
}

/** The straightened view above the plot of diameter, with a line at a place, and the stretches and landmarks. */
export function profilePicture(subject: Subject & { route: NamedRoute }, alongMm: number): string {
  const { route } = subject
  const { pictureHeight, plotHeight } = PROFILE
  const margins = MARGINS.left + MARGINS.right
  const length = Math.max(Math.min(PROFILE.width - margins, (pictureHeight * route.lengthMm) / fieldWidthMm(route)), 1)
  const straightened = new SvgSheet(length, pictureHeight)
  drawStraightened(straightened, subject)

  const sheet = new SvgSheet(PROFILE.width, SECTION_SIDE)
  const left = (PROFILE.width - length - margins) / 2
  sheet.place(straightened, left + MARGINS.left, 0)
  sheet.place(diameterPlot(route, length + margins, plotHeight), left, pictureHeight)
  const x = (mm: number): number => left + MARGINS.left + (length * mm) / route.lengthMm
  const mark = (mm: number, dash: number[]): void => {
    const upright = (...ys: number[]): number[][] => ys.map((y) => [x(mm), y])
    // The line leaves the lumen itself clear.
    strokeLine(sheet, upright(0, 0.25 * pictureHeight), '#fff', dash)
    strokeLine(sheet, upright(0.75 * pictureHeight, pictureHeight), '#fff', dash)
    sheet.line(upright(pictureHeight, SECTION_SIDE - MARGINS.bottom), INKS.plain.light, 0.8, dash)
  }
  for (const stretch of [route.stretch ?? [], route.stretches].flat()) {
    for (const mm of [stretch.fromMm, stretch.toMm]) mark(mm, [3, 4])
  }
  mark(alongMm, [])
  route.stretches.forEach(({ name, fromMm, toMm }, n) => {
    sheet.label(shortened(name, LONGEST_LABEL), x((fromMm + toMm) / 2), pictureHeight - 7 - 10 * (n % 2), 'center')
  })
  for (const { name, atMm } of route.landmarks.filter(({ id }) => id !== null)) {
    const label = shortened(name, LONGEST_LABEL)
    if (atMm < 0.8 * route.lengthMm) sheet.label(`▾ ${label}`, x(atMm) - 3, 8, 'left')
    else sheet.label(`${label} ▾`, x(atMm) + 3, 8, 'right')
  }
  return sheet.toDataUrl()
}

export function shortened(name: string, letters: number): string {
  const signs = [...name]
  return signs.length > letters ? `${signs.slice(0, letters).join('')}…` : name
}
