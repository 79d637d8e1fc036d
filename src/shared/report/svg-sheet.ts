import { encode } from 'fast-png'
import type { Sheet } from '../pictures/sheet'
import { clamp } from '../statistics'
import { html, type Html } from '../text/html'

/** Real pixels for each CSS pixel in the pictures of the scan: about as fine as a scan, for a cohort's page has hundreds. */
const DENSITY = 1.25
/** A line's point is left out if the line then moves by less than this many CSS pixels. */
const SLACK = 0.08
/** Greys are kept in steps of this many, which the eye cannot tell apart, and which halves a picture's size. */
const GREY_STEP = 3
const ANCHORS = { left: 'start', center: 'middle', right: 'end' } as const

type Align = keyof typeof ANCHORS
const short = (value: number): number => Number(value.toFixed(2))

/** A sheet that needs no canvas, and so no browser: lines and text in SVG, over the scan's greys as a PNG. */
export class SvgSheet implements Sheet {
  readonly density = DENSITY
  private readonly parts: Html[] = []

  constructor(
    readonly width: number,
    readonly height: number
  ) {}

  paint(rgba: Uint8ClampedArray, columns: number, rows: number): void {
    const source = `data:image/png;base64,${base64(indexedPng(rgba, columns, rows))}`
    const [width, height] = [this.width, this.height].map(short)
    this.parts.push(html`<image width="${width}" height="${height}" preserveAspectRatio="none" href="${source}" />`)
  }

  line(points: readonly (readonly number[])[], colour: string, width: number, dash: number[] = []): void {
    const places = thinned(points)
      .map((point) => point.map(short).join())
      .join(' ')
    const dashes = dash.join(' ') || 'none'
    // prettier-ignore
    this.parts.push(html`<polyline fill="none" stroke="${colour}" stroke-width="${width}" stroke-dasharray="${dashes}" points="${places}"/>`)
  }

  box(x: number, y: number, width: number, height: number, colour: string): void {
    // prettier-ignore
    this.parts.push(html`<rect x="${short(x)}" y="${short(y)}" width="${short(width)}" height="${short(height)}" fill="${colour}"/>`)
  }

  label(text: string, x: number, y: number, align: Align, colour = '#fff'): void {
    this.write(text, x, y, align, html`fill="${colour}" stroke="#000" font-weight="600" font-size="10"`)
  }

  /** Small text on paper. `y` is its middle. */
  note(text: string, x: number, y: number, align: Align, colour: string): void {
    this.write(text, x, y, align, html`fill="${colour}" stroke="#fff" font-size="9"`)
  }

  /** Lays another sheet on this one. */
  place(other: SvgSheet, x: number, y: number): void {
    this.parts.push(other.element(html`x="${short(x)}" y="${short(y)}"`))
  }

  /** For the `src` of an image, where nothing in it can run or be fetched. */
  toDataUrl(): string {
    const style = 'font-family: system-ui, sans-serif; stroke-linejoin: round; paint-order: stroke'
    const { source } = this.element(html`xmlns="http://www.w3.org/2000/svg" style="${style}"`)
    return `data:image/svg+xml,${source.replaceAll('"', "'").replace(/[%#<>&]|[^ -~]/gu, encodeURIComponent)}`
  }

  private write(text: string, x: number, y: number, align: Align, look: Html): void {
    // prettier-ignore
    this.parts.push(html`<text x="${short(x)}" y="${short(y)}" dy="0.35em" text-anchor="${ANCHORS[align]}" stroke-width="2.5" ${look}>${text}</text>`)
  }

  private element(attributes: Html): Html {
    const [width, height] = [this.width, this.height].map(short)
    // prettier-ignore
    return html`<svg ${attributes} width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">${this.parts}</svg>`
  }
}

/** Douglas and Peucker's simplification, which keeps every peak of a plot. */
function thinned(points: readonly (readonly number[])[]): readonly (readonly number[])[] {
  if (points.length < 3) return points
  const [a, b] = [points[0], points[points.length - 1]]
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]]
  const gaps = points.map(([x, y]) => {
    const share = clamp(((x - a[0]) * dx + (y - a[1]) * dy) / (dx * dx + dy * dy || 1), 0, 1)
    return Math.hypot(x - a[0] - share * dx, y - a[1] - share * dy)
  })
  const furthest = gaps.reduce((most, gap, n) => (gap > gaps[most] ? n : most), 0)
  if (!(gaps[furthest] > SLACK)) return [a, b]
  return [...thinned(points.slice(0, furthest + 1)), ...thinned(points.slice(furthest)).slice(1)]
}

/** The pictures hold greys and one colour, so a palette has room for all. */
function indexedPng(rgba: Uint8ClampedArray, width: number, height: number): Uint8Array {
  const palette = Array.from({ length: 255 / GREY_STEP + 2 }, (_, n) =>
    Array<number>(3).fill(Math.min(n * GREY_STEP, 255))
  )
  const data = new Uint8Array(width * height)
  for (let pixel = 0, at = 0; pixel < data.length; pixel++, at += 4) {
    const isGrey = rgba[at] === rgba[at + 2]
    data[pixel] = isGrey ? Math.round(rgba[at] / GREY_STEP) : palette.length - 1
    if (!isGrey) for (let part = 0; part < 3; part++) palette[palette.length - 1][part] = rgba[at + part]
  }
  return encode({ width, height, data, channels: 1, depth: 8, palette }, { zlib: { level: 6 } })
}

function base64(bytes: Uint8Array): string {
  let text = ''
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192))
  return btoa(text)
}
