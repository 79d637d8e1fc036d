import { toPixel, type Camera } from '../geometry/camera'
import type { Slice } from './slice'

/** The edges between the pixels of a slice that are inside a region and those that are not, in columns and rows. */
export function outlineOf({ layout: { columns, rows } }: Slice, inside: (pixel: number) => boolean): Path2D {
  const edges: string[] = []
  for (let row = 0, pixel = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, pixel++) {
      const here = inside(pixel)
      if (column > 0 && here !== inside(pixel - 1)) edges.push(`M${column} ${row}v1`)
      if (row > 0 && here !== inside(pixel - columns)) edges.push(`M${column} ${row}h1`)
    }
  }
  return new Path2D(edges.join(''))
}

/** An outline, moved from columns and rows to a view's pixels. */
export function outlineInView(outline: Path2D, { pictureGrid }: Slice, camera: Camera): Path2D {
  const [across, down] = pictureGrid.spacingMm.map((spacing) => spacing / camera.mmPerPixel)
  const [x, y] = toPixel(camera, pictureGrid.originLps)
  const path = new Path2D()
  path.addPath(outline, { a: across, d: down, e: x - across / 2, f: y - down / 2 })
  return path
}
