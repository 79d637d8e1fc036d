import { saveBlob } from '../api/host'
import { useActivityStore } from '../stores/activity'
import { PICTURE_TITLES, useViewStore, type PictureId } from '../stores/view'
import { useWorkStore } from '../stores/work'
import { fileStem } from '../work/wording'

/** Saves a view as a PNG, named by the case ID and the view. */
export async function savePicture(id: PictureId): Promise<void> {
  const { caseId } = useWorkStore().work
  const request = {
    title: 'Save the picture',
    name: `${caseId ? fileStem(caseId) : 'greyway'}-${PICTURE_TITLES[id].toLowerCase()}.png`,
    filters: [{ name: 'PNG picture', extensions: ['png'] }]
  }
  await useActivityStore().run('Saving the picture', async () => saveBlob(request, await useViewStore().capture(id)))
}
