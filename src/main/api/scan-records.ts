import { InputError } from '../../shared/errors'
import type { ScanInfo } from '../../shared/protocol/jobs'
import type { ScanSelection } from '../../shared/protocol/scan'
import type { Grant } from './file-grants'

/** Where an opened scan came from. */
export interface ScanRecord {
  readonly info: ScanInfo
  readonly source: Grant | 'sample'
  readonly selection: ScanSelection
  /** The scan's files, and those imported since. No export may replace them. */
  readonly inputs: string[]
}

/** Work on a scan can still be saved after others were opened, say from a second browser tab. */
const RECORDS_KEPT = 16

export class ScanRecords {
  private records: ScanRecord[] = []

  add(record: ScanRecord): void {
    this.records = [record, ...this.records].slice(0, RECORDS_KEPT)
  }

  get(scanId: string): ScanRecord {
    const record = this.records.find(({ info }) => info.id === scanId)
    if (!record) throw new InputError('That scan is no longer open. Open it again.')
    return record
  }

  /** The inputs of the scan that was opened last. */
  currentInputs(): readonly string[] {
    return this.records.at(0)?.inputs ?? []
  }
}
