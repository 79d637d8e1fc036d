import { isCaseFile, type FileRef } from '../../shared/protocol/files'
import type { ScanSelection } from '../../shared/protocol/scan'
import { useScanStore } from '../stores/scan'
import { importPoints } from './import'
import { openCase } from './open-case'
import { openScan } from './open-scan'

const POINT_FILE = /\.(csv|tsv|fcsv|json|vtp)$/i

/** Opens whatever the user chose: a case, a scan, or points for the open scan. A recent file has a `fingerprint`. */
export async function openFile(
  file: FileRef | null,
  selection: ScanSelection = {},
  fingerprint?: string
): Promise<void> {
  if (!file) return
  if (isCaseFile(file.name)) await openCase(file)
  else if (POINT_FILE.test(file.name) && useScanStore().info) await importPoints(file)
  else await openScan({ source: file, selection }, fingerprint)
}
