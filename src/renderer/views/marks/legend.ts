import type { Camera, Pixel } from '../geometry/camera'
import { paletteColour, type PaletteName } from '../palettes'
import { LINE_PIXELS, MARGIN_PIXELS, polyline, type Pen } from './pen'

const BAR_HEIGHT = 7
/** Leaves room for the slice slider, or the 3D view's buttons. */
const RIGHT_PIXELS = 30

/** Leaves room for the view's buttons. */
const TOP_PIXELS = 32

/** Finds a legend a place that is clear of the routes: at `first` if it can, or else along the view's sides. */
export function placeLegend(pen: Pen, view: Camera, [width, height]: Pixel, first?: Pixel): DOMRect {
  const lowest = Math.floor(view.height) - MARGIN_PIXELS - height + 3
  const tops = Array.from(
    { length: Math.max((lowest - TOP_PIXELS) / LINE_PIXELS, 0) + 1 },
    (_, n) => lowest - n * LINE_PIXELS
  )
  const rightSide = tops.map((top): Pixel => [Math.floor(view.width) - RIGHT_PIXELS - width, top])
  const leftSide = tops.toReversed().map((top): Pixel => [MARGIN_PIXELS, top])
  const corners = first ? [first, ...leftSide, ...rightSide] : [rightSide[0], ...rightSide.toReversed(), ...leftSide]
  return pen.roomAmong(corners.map(([x, y]) => new DOMRect(x, y, width, height)))
}

/** A colour bar, with its title above and its two ends' values below. */
export function drawColourBar(
  pen: Pen,
  camera: Camera,
  legend: { title: string; palette: PaletteName; low: string; high: string }
): void {
  const length = Math.round(Math.min(Math.max(camera.width / 4, 96), 192))
  const width = Math.max(length, Math.ceil(pen.measure(legend.title)))
  const place = placeLegend(pen, camera, [width, 2 * LINE_PIXELS + BAR_HEIGHT + 1])
  const [left, top] = [place.right - length, place.top + LINE_PIXELS + 1]
  pen.canvas.fillStyle = '#000000'
  pen.canvas.fillRect(left - 1, top - 1, length + 2, BAR_HEIGHT + 2)
  for (let x = 0; x < length; x++) {
    pen.canvas.fillStyle = `rgb(${paletteColour(legend.palette, (x + 0.5) / length).join(' ')})`
    pen.canvas.fillRect(left + x, top, 1, BAR_HEIGHT)
  }
  pen.reserve(left, top, length, BAR_HEIGHT + LINE_PIXELS)
  pen.text(legend.title, [left + length, top - 9], { align: 'right' })
  pen.text(legend.low, [left, top + BAR_HEIGHT + 9])
  pen.text(legend.high, [left + length, top + BAR_HEIGHT + 9], { align: 'right' })
}

/** A key to some colours, in the bottom right corner. */
export function drawKey(
  pen: Pen,
  { width, height }: Camera,
  title: string,
  entries: readonly { name: string; colour: string }[]
): void {
  const right = width - RIGHT_PIXELS
  const shown = entries.slice(0, Math.max(Math.floor(height / 2 / LINE_PIXELS) - 1, 1))
  let y = height - MARGIN_PIXELS - 4 - shown.length * LINE_PIXELS
  const more = entries.length > shown.length ? ` (${shown.length} of ${entries.length})` : ''
  pen.text(title + more, [right, y], { align: 'right' })
  for (const { name, colour } of shown) {
    y += LINE_PIXELS
    // prettier-ignore
    pen.stroke(polyline([[right - 8, y], [right - 3, y]]), { colour, width: 7 })
    pen.text(name.slice(0, 24), [right - 16, y], { align: 'right' })
  }
}
