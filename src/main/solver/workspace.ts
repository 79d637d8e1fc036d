import { InputError } from '../../shared/errors'
import { CHUNK_BYTES } from '../../shared/protocol/jobs'
import type { OpenScan } from './open-scan'

/** What the solver keeps between jobs: one scan, and what has been worked out on it. */
export class Workspace {
  private current?: OpenScan

  replace(scan: OpenScan | undefined): void {
    this.current?.close()
    this.current = scan
  }

  scan(id: string): OpenScan {
    if (this.current?.id === id) return this.current
    throw new InputError('That scan is no longer open. Open it again.')
  }

  /** A copy of one piece of an array that a job has offered. */
  chunk(arrayId: string, index: number): Uint8Array<ArrayBuffer> {
    const array = this.current?.offered(arrayId)
    if (!array) throw new InputError('The solver no longer holds this result. Compute it again.')
    const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength)
    return bytes.slice(index * CHUNK_BYTES, (index + 1) * CHUNK_BYTES)
  }
}
