import { version } from '../../../package.json'
import { checkReportName, checkTableName, textFile } from '../io/exports/named-file'
import { routeFile } from '../io/exports/routes/write-routes'
import { surfaceFile } from '../io/exports/surfaces/surface-file'
import { volumeFile } from '../io/exports/volumes/write-volume'
import { writeAtomically } from '../io/files/atomic-write'
import type * as Api from './api'
import { checked, volumeSchema } from './options'
import { resultsOf } from './outputs'

/** What files hold in place of Infinity, which ITK's NIfTI reader would turn into 0. */
export const UNREACHED = -1

export const write: typeof Api.write = async (path, content) => {
  if ('routes' in content || 'branches' in content) {
    return writeAtomically([routeFile(path, resultsOf(content))], content.files)
  }
  if ('triangles' in content) return writeAtomically([surfaceFile(path, content, content.provenance)], content.files)
  if ('text' in content) {
    const checkName = content.format === 'csv' ? checkTableName : checkReportName
    checkName(path)
    return writeAtomically([textFile(path, content.text)], content.files)
  }
  const { grid, voxels, modality, files, provenance } = checked(volumeSchema, content, 'volume')
  const described = provenance ?? `Written by Greyway ${version}.`
  return writeAtomically([volumeFile(path, { grid, voxels }, described, { modality, unreached: UNREACHED })], files)
}
