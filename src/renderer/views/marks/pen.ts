import { clamp } from '../../../shared/statistics'
import { pixelsApart, type Pixel } from '../geometry/camera'

export const TEXT_COLOUR = '#d5dbe3'
export const LINE_PIXELS = 15
export const MARGIN_PIXELS = 8
export const FONT_FAMILY = '"Inter Variable", system-ui, sans-serif'
/** A legend stays this far from a route, which leaves room for the dot at its end. */
const CLEAR_PIXELS = 7
const HALO = 'rgb(0 0 0 / 75%)'

export interface Stroke {
  colour: string
  width: number
  dashes?: number[]
  /** A faint line has no dark edge. */
  opacity?: number
}

interface Lettering {
  colour?: string
  align?: CanvasTextAlign
  bold?: boolean
}

/** Draws marks, in CSS pixels, with a dark edge that keeps them legible on bright and dark tissue alike. */
export class Pen {
  private readonly taken: DOMRect[] = []
  private readonly precious: Pixel[] = []
  private readonly labels: (() => void)[] = []

  constructor(
    readonly canvas: CanvasRenderingContext2D,
    private readonly area: DOMRect
  ) {
    canvas.lineJoin = 'round'
    canvas.textBaseline = 'middle'
  }

  stroke(path: Path2D, { colour, width, dashes = [], opacity = 1 }: Stroke): void {
    const { canvas } = this
    const lineCap = dashes.length > 0 ? 'butt' : 'round'
    canvas.save()
    if (opacity === 1) {
      Object.assign(canvas, { strokeStyle: HALO, lineWidth: width + 2, lineCap })
      canvas.stroke(path)
    }
    Object.assign(canvas, { strokeStyle: colour, lineWidth: width, lineCap, globalAlpha: opacity })
    canvas.setLineDash(dashes)
    canvas.stroke(path)
    canvas.restore()
  }

  fill(path: Path2D, colour: string, opacity = 1): void {
    this.canvas.save()
    Object.assign(this.canvas, { fillStyle: colour, globalAlpha: opacity })
    this.canvas.fill(path)
    this.canvas.restore()
  }

  /** A line that is seen end-on becomes a dot. */
  line(pixels: readonly Pixel[], stroke: Stroke): void {
    if (pixels.length === 0) return
    if (pixels.some((pixel) => pixelsApart(pixel, pixels[0]) > stroke.width)) this.stroke(polyline(pixels), stroke)
    else this.stroke(circle(pixels[pixels.length >> 1], stroke.width / 2), { ...stroke, dashes: [] })
  }

  /** Gives the text's width. */
  text(text: string, [x, y]: Pixel, { colour = TEXT_COLOUR, align = 'left', bold = false }: Lettering = {}): number {
    const width = this.measure(text, bold)
    Object.assign(this.canvas, { textAlign: align, strokeStyle: HALO, lineWidth: 3, fillStyle: colour })
    this.canvas.strokeText(text, x, y)
    this.canvas.fillText(text, x, y)
    const left = x - (align === 'right' ? width : align === 'center' ? width / 2 : 0)
    this.reserve(left, y - LINE_PIXELS / 2, width, LINE_PIXELS)
    return width
  }

  /** Keeps labels out of a rectangle. */
  reserve(left: number, top: number, width: number, height: number): void {
    this.taken.push(new DOMRect(left, top, width, height))
  }

  /** Keeps legends off these pixels. */
  keepClear(pixels: readonly Pixel[]): void {
    for (const pixel of pixels) this.precious.push(pixel)
  }

  /** The first of some places for a legend that covers nothing, or else the one that covers least. */
  roomAmong(places: readonly DOMRect[]): DOMRect {
    const covered = places.map((place) => {
      const near = new DOMRect(
        place.x - CLEAR_PIXELS,
        place.y - CLEAR_PIXELS,
        place.width + 2 * CLEAR_PIXELS,
        place.height + 2 * CLEAR_PIXELS
      )
      if (!within(place, this.area) || this.taken.some((other) => overlap(place, other))) return Infinity
      return this.precious.filter(([x, y]) => overlap(new DOMRect(x, y), near)).length
    })
    return places[covered.indexOf(Math.min(...covered))]
  }

  /** Asks for text beside a point. It is written last, where there is room, or else not at all. */
  label(text: string, [x, y]: Pixel, colour: string, gap = 11): void {
    if (!overlap(new DOMRect(x, y), this.area)) return
    this.labels.push(() => {
      const width = this.measure(text, false)
      const lefts = x < this.area.width / 2 ? [x - gap - width, x + gap] : [x + gap, x - gap - width]
      const free = [0, -1, 1]
        .flatMap((lines) => lefts.map((left) => new DOMRect(left, y + (lines - 0.5) * LINE_PIXELS, width, LINE_PIXELS)))
        .find((place) => within(place, this.area) && !this.taken.some((other) => overlap(place, other)))
      if (free) this.text(text, [free.x, free.y + LINE_PIXELS / 2], { colour })
    })
  }

  /** Asks for text above a point, or as near to that as there is room. Unlike a label, it is always written. */
  caption(text: string, [x, y]: Pixel, colour: string): void {
    if (!overlap(new DOMRect(x - 1, y - LINE_PIXELS, 2, 2 * LINE_PIXELS), this.area)) return
    this.labels.unshift(() => {
      const width = this.measure(text)
      const left = clamp(x - width / 2, 1, Math.max(this.area.width - width - 1, 1))
      const places = [-1, -2, 0, 1, -3, 2].map((lines) => {
        const top = clamp(y - 3 + lines * LINE_PIXELS, 0, this.area.height - LINE_PIXELS)
        return new DOMRect(left, top, width, LINE_PIXELS)
      })
      const free = places.find((place) => !this.taken.some((other) => overlap(place, other))) ?? places[0]
      this.text(text, [free.x, free.y + LINE_PIXELS / 2], { colour })
    })
  }

  writeLabels(): void {
    for (const write of this.labels) write()
  }

  measure(text: string, bold = false): number {
    this.canvas.font = `${bold ? 600 : 400} 12px ${FONT_FAMILY}`
    return this.canvas.measureText(text).width
  }
}

function overlap(a: DOMRect, b: DOMRect): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom
}

function within(inner: DOMRect, outer: DOMRect): boolean {
  return (
    inner.left >= outer.left && inner.right <= outer.right && inner.top >= outer.top && inner.bottom <= outer.bottom
  )
}

export function polyline(...lines: (readonly Pixel[])[]): Path2D {
  const path = new Path2D()
  for (const line of lines) line.forEach(([x, y], n) => (n === 0 ? path.moveTo(x, y) : path.lineTo(x, y)))
  return path
}

export function circle([x, y]: Pixel, radius: number): Path2D {
  const path = new Path2D()
  path.arc(x, y, radius, 0, 2 * Math.PI)
  return path
}

/** Four ticks that point at a pixel, from `far` pixels away to `near`. */
export function reticle([x, y]: Pixel, near: number, far: number): Path2D {
  const tick = (right: number, down: number): Pixel[] => [near, far].map((away) => [x + right * away, y + down * away])
  return polyline(tick(1, 0), tick(-1, 0), tick(0, 1), tick(0, -1))
}
