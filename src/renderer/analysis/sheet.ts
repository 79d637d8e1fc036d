import type { Route } from '../../shared/protocol/route'
import type { Bearings } from '../../shared/volume/bearings'
import { scale, type Vec3 } from '../../shared/volume/vec3'
import type { Range, Volume } from '../../shared/volume/volume'
import { directionLetters } from '../views/geometry/planes'

/** A canvas to draw on. Sizes are in CSS pixels, each of which has `density` real ones each way. */
export interface Sheet {
  readonly context: CanvasRenderingContext2D
  readonly width: number
  readonly height: number
  readonly density: number
}

/** What the pictures of a route are made from. */
export interface Subject {
  readonly volume: Volume
  readonly route: Route
  readonly bearings: Bearings
  readonly window: Range
  readonly turnDeg: number
}

export const FONT = "'Inter Variable', system-ui, sans-serif"
export const OUTSIDE_COLOUR = '#ff7a59'
/** Not a grey, so that no one takes the end of the scan for air. */
const BEYOND_SCAN = [20, 28, 44]

/** Sizes and clears a canvas. */
export function sheetOn(canvas: HTMLCanvasElement, width: number, height: number, density: number): Sheet {
  canvas.width = Math.max(Math.round(width * density), 1)
  canvas.height = Math.max(Math.round(height * density), 1)
  const context = canvas.getContext('2d')
  if (!context) throw new Error('The window has no memory left for a picture. Close other tabs or programs.')
  context.scale(canvas.width / width, canvas.height / height)
  return { context, width, height, density }
}

/** Fills the sheet with `columns` x `rows` values of the scan, from black to white over the window. */
export function paintValues(
  { context, width, height }: Sheet,
  [columns, rows]: readonly [number, number],
  [low, high]: Range,
  valueAt: (column: number, row: number) => number
): void {
  const image = new ImageData(columns, rows)
  for (let row = 0, at = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, at += 4) {
      const grey = (255 * (valueAt(column, row) - low)) / (high - low)
      if (Number.isNaN(grey)) image.data.set(BEYOND_SCAN, at)
      else image.data[at] = image.data[at + 1] = image.data[at + 2] = grey
      image.data[at + 3] = 255
    }
  }
  const buffer = new OffscreenCanvas(columns, rows)
  buffer.getContext('2d')?.putImageData(image, 0, 0)
  context.drawImage(buffer, 0, 0, width, height)
}

/** How many samples cover a length: one a real pixel, but no more than four a voxel. */
export function sampleCount({ grid }: Volume, lengthMm: number, pixels: number): number {
  return Math.max(1, Math.round(Math.min(pixels, (4 * lengthMm) / Math.min(...grid.spacingMm))))
}

/** Text that can be read on any grey. `y` is its middle. */
export function writeLabel(
  { context }: Sheet,
  text: string,
  x: number,
  y: number,
  align: CanvasTextAlign,
  colour = '#fff'
) {
  Object.assign(context, { font: `600 11px ${FONT}`, textAlign: align, textBaseline: 'middle' })
  Object.assign(context, { strokeStyle: '#000', fillStyle: colour, lineWidth: 3, lineJoin: 'round' })
  context.setLineDash([])
  context.strokeText(text, x, y)
  context.fillText(text, x, y)
}

/** A line through points, with a dark edge so that it shows on a bright lumen too. */
export function strokeLine(
  { context }: Sheet,
  points: readonly (readonly number[])[],
  colour: string,
  dash: number[] = [],
  edge = '#0008'
) {
  context.beginPath()
  for (const [x, y] of points) context.lineTo(x, y)
  context.setLineDash(dash)
  Object.assign(context, { strokeStyle: edge, lineWidth: 2.2, lineJoin: 'round' }).stroke()
  Object.assign(context, { strokeStyle: colour, lineWidth: 1.2 }).stroke()
}

/** The patient's directions at the edges of a square sheet that is `fieldMm` wide, and a scale bar. */
export function drawBearings(sheet: Sheet, right: Vec3, down: Vec3, fieldMm: number): void {
  const size = sheet.width
  writeLabel(sheet, directionLetters(scale(down, -1)), size / 2, 9, 'center')
  writeLabel(sheet, directionLetters(down), size / 2, size - 8, 'center')
  writeLabel(sheet, directionLetters(scale(right, -1)), 3, size / 2 - 10, 'left')
  writeLabel(sheet, directionLetters(right), size - 3, size / 2 - 10, 'right')
  const barMm = [100, 50, 20, 10, 5, 2].find((mm) => mm <= fieldMm / 3.5) ?? 1
  const bar = [6, 6 + (size * barMm) / fieldMm].map((x) => [x, size - 6])
  strokeLine(sheet, bar, '#fff')
  writeLabel(sheet, `${barMm} mm`, 6, size - 15, 'left')
}
