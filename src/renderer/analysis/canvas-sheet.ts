import type { Sheet } from '../../shared/pictures/sheet'

export const FONT = "'Inter Variable', system-ui, sans-serif"

export interface CanvasSheet extends Sheet {
  readonly context: CanvasRenderingContext2D
}

/** Sizes and clears a canvas. */
export function sheetOn(canvas: HTMLCanvasElement, width: number, height: number, density: number): CanvasSheet {
  canvas.width = Math.max(Math.round(width * density), 1)
  canvas.height = Math.max(Math.round(height * density), 1)
  const context = canvas.getContext('2d')
  if (!context) throw new Error('The window has no memory left for a picture. Close other tabs or programs.')
  context.scale(canvas.width / width, canvas.height / height)
  return {
    ...{ context, width, height, density },
    paint(rgba, columns, rows) {
      const buffer = new OffscreenCanvas(columns, rows)
      buffer.getContext('2d')?.putImageData(new ImageData(rgba, columns, rows), 0, 0)
      context.drawImage(buffer, 0, 0, width, height)
    },
    line(points, colour, lineWidth, dash = []) {
      context.beginPath()
      for (const [x, y] of points) context.lineTo(x, y)
      context.setLineDash(dash)
      Object.assign(context, { strokeStyle: colour, lineWidth, lineJoin: 'round' }).stroke()
    },
    box(x, y, boxWidth, boxHeight, colour) {
      Object.assign(context, { fillStyle: colour }).fillRect(x, y, boxWidth, boxHeight)
    },
    label(text, x, y, align, colour = '#fff') {
      Object.assign(context, { font: `600 11px ${FONT}`, textAlign: align, textBaseline: 'middle' })
      Object.assign(context, { strokeStyle: '#000', fillStyle: colour, lineWidth: 3, lineJoin: 'round' })
      context.setLineDash([])
      context.strokeText(text, x, y)
      context.fillText(text, x, y)
    }
  }
}
