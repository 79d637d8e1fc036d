import { saveBlob } from '../api/host'
import { useLumenStore } from '../stores/lumen'
import { useRoutesStore } from '../stores/routes'
import { useViewStore, type PictureId } from '../stores/view'
import { VIEW_TITLES } from '../views/geometry/planes'
import type { Export, ExportFormat, Save } from './export'

interface Picture {
  readonly id: PictureId
  readonly title: string
  /** For its file's name. One of a route's own views names the route, so that left and right are not mixed up. */
  readonly what: string
}

/** Every view that is on show. */
export function pictures(): Picture[] {
  const route = useRoutesStore().activeEnd?.name ?? ''
  return useViewStore().pictures.map(({ id, title }) => ({
    id,
    title,
    what: `${title.toLowerCase()} ${id in VIEW_TITLES ? '' : route}`
  }))
}

export async function capture(id: PictureId): Promise<Blob> {
  if (id === 'volume') await useLumenStore().whenMade()
  return useViewStore().capture(id)
}

export function formatOf({ id, title, what }: Picture): ExportFormat & { save: Save } {
  const save: Save = async (request) => saveBlob(request, await capture(id))
  return { title: `${title} (.png)`, extension: 'png', what, save }
}

export function pictureExport(): Export {
  const formats = pictures().map(formatOf)
  const detail = 'One view, with all that is drawn in it.'
  return { id: 'picture', title: 'Picture', formats, detail, save: formats.at(0)?.save }
}
