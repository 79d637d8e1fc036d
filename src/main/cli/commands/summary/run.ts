import { outcomeOf, tally } from '../../../../shared/cohort/cases'
import { writeSummary } from '../../../io/exports/summary'
import { printJson, printNotices, printText, terminalMonitor } from '../../terminal'

export interface SummaryOptions {
  out: string[]
  json?: boolean
}

export async function runSummary(folder: string, { out, json }: SummaryOptions): Promise<void> {
  const { cases, notices } = await writeSummary(folder, out, terminalMonitor())
  printNotices(notices)
  if (json) printJson({ cases: cases.map(outcomeOf), notices })
  else printText(`${tally(cases)}.`)
}
