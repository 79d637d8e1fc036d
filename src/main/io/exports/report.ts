import type { Monitor } from '../../../shared/monitor'
import { reportHtml, type ReportedScan } from '../../../shared/report/report'
import type { Results } from '../../../shared/results/results'
import { fingerprintOf } from '../cases/fingerprint'

/** The window's report, for a command or the library. */
export function reportOf(results: Results, scan: Omit<ReportedScan, 'fingerprint'>, monitor: Monitor): string {
  return reportHtml(results, { ...scan, fingerprint: fingerprintOf(scan.volume, monitor) }, {}, monitor)
}
