import { dirname, join, relative, resolve, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import { cohortCsv } from '../../../shared/cohort/cases'
import { cohortPage } from '../../../shared/cohort/page'
import type { Monitor } from '../../../shared/monitor'
import { checkTarget, writeAtomically } from '../files/atomic-write'
import { gatherCohort, type Cohort } from '../results/gather'
import { extensionOf, textFile } from './named-file'

/** Gathers the results in a folder into each target: a table, or a page. */
export async function writeSummary(folder: string, targets: readonly string[], monitor: Monitor): Promise<Cohort> {
  const extensions = targets.map((path) => extensionOf(path, 'a summary', ['.csv', '.html', '.htm']))
  for (const path of targets) await checkTarget(path, [])
  const cohort = await gatherCohort(folder, monitor)
  const files = targets.map((path, n) => {
    const linkTo = (file: string): string => linkBetween(path, join(folder, file))
    return textFile(path, extensions[n] === '.csv' ? cohortCsv(cohort.cases) : cohortPage(cohort.cases, linkTo))
  })
  await writeAtomically(files, cohort.files)
  return cohort
}

/** Relative, so that the page and the results can be moved together. On Windows, no such path leads to another drive. */
function linkBetween(page: string, target: string): string {
  const path = relative(dirname(page), target)
  return path === resolve(target) ? pathToFileURL(target).href : path.split(sep).map(encodeURIComponent).join('/')
}
