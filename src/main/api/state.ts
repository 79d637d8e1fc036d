import type { Drafts } from './drafts'
import type { FileGrants } from './file-grants'
import type { RecentFiles } from './recent-files'
import type { ScanRecords } from './scan-records'
import type { Supervisor } from './supervisor'

/** What the API's routes share. */
export interface ApiState {
  readonly files: FileGrants
  readonly scans: ScanRecords
  readonly solver: Supervisor
  readonly recent: RecentFiles
  readonly drafts: Drafts
}
