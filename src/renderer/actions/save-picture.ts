import { runExport } from '../exports/export'
import { formatOf, pictureExport, pictures } from '../exports/pictures'
import type { PictureId } from '../stores/view'

/** Saves one view as a PNG. */
export async function savePicture(id: PictureId): Promise<void> {
  const picture = pictures().find((other) => other.id === id)
  if (picture) await runExport(pictureExport(), formatOf(picture))
}
