import { sampleLine } from '../volume/straighten'
import { addScaled, scale } from '../volume/vec3'
import { DOUBT_COLOUR, DOUBT_TITLES, doubtsOf } from './doubts'
import { straightRibbon, type Ribbon } from './ribbons'
import { paintValues, sampleCount, type Sheet, type Subject } from './sheet'

/** The room that a letter of a label takes, near enough. */
const LETTER_PIXELS = 6

/** The cut through the route, laid straight from left to right over the whole sheet, at one scale both ways. */
export function drawStraightened(sheet: Sheet, subject: Subject): void {
  drawRibbon(sheet, subject, straightRibbon(subject, sheet))
}

/** The scan on a ribbon. Stretches in doubt get a bar above and below. */
export function drawRibbon(sheet: Sheet, { volume, route, window }: Subject, ribbon: Ribbon): void {
  const { width, height, density } = sheet
  const { pixelsPerMm } = ribbon
  const columns = sampleCount(volume, width / pixelsPerMm, width * density)
  const rows = sampleCount(volume, height / pixelsPerMm, height * density)
  const values = new Float32Array(columns * rows).fill(NaN)
  for (let column = 0; column < columns; column++) {
    const alongMm = ribbon.placeAt(((column + 0.5) * width) / columns)
    if (alongMm === null) continue
    const { centre, down, y } = ribbon.columnAt(alongMm)
    const middle = addScaled(centre, down, (height / 2 - y) / pixelsPerMm)
    const step = scale(down, height / pixelsPerMm / rows)
    sampleLine(volume, middle, step, values.subarray(column * rows, (column + 1) * rows))
  }
  paintValues(sheet, [columns, rows], window, (column, row) => values[column * rows + row])

  for (const { fromMm, toMm, kind } of doubtsOf(route)) {
    const left = ribbon.columnAt(fromMm).x
    const length = Math.max(ribbon.columnAt(toMm).x - left, 2)
    for (const top of [0, height - 4]) sheet.box(left, top, length, 4, DOUBT_COLOUR)
    const title = DOUBT_TITLES[kind]
    if (length > title.length * LETTER_PIXELS) sheet.label(title, left + length / 2, 13, 'center', DOUBT_COLOUR)
  }
}
