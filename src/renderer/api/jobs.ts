import { Cancelled, InputError } from '../../shared/errors'
import { CHUNK_BYTES, JOBS, jobEventSchema } from '../../shared/protocol/jobs'
import type { ArrayRef, JobEvent, JobInput, JobKind, JobResult } from '../../shared/protocol/jobs'
import { VOXEL_ARRAYS, type Voxels } from '../../shared/volume/volume'
import { call, hostGone } from './http'

export interface JobOptions {
  /** Cancels the work, which then rejects with `Cancelled`. */
  signal?: AbortSignal
  onProgress?: (stage: string, fraction: number) => void
  onNotice?: (message: string) => void
}

/**
 * Runs a job in the solver. Jobs run one at a time, in the order of asking. A failure rejects with a message for the
 * user. A job that ends before a cancel reaches it still resolves, since it has taken effect.
 */
export async function runJob<K extends JobKind>(
  kind: K,
  request: JobInput<K>,
  { signal, onProgress, onNotice }: JobOptions = {}
): Promise<JobResult<K>> {
  if (signal?.aborted) throw new Cancelled()
  const response = await call('POST', `jobs/${kind}`, JSON.stringify(request))
  const ended = new AbortController()
  try {
    for await (const event of readEvents(response)) {
      if (event.type === 'accepted') {
        const cancel = (): void => void call('DELETE', `jobs/${event.jobId}`).catch(() => undefined)
        if (signal?.aborted) cancel()
        else signal?.addEventListener('abort', cancel, { signal: ended.signal })
      } else if (event.type === 'progress') onProgress?.(event.stage, event.fraction)
      else if (event.type === 'notice') onNotice?.(event.message)
      else if (event.type === 'done') return JOBS[kind].result.parse(event.result) as JobResult<K>
      else throw event.type === 'failed' ? new InputError(event.message) : new Cancelled()
    }
    throw hostGone()
  } finally {
    ended.abort()
  }
}

async function* readEvents(response: Response): AsyncGenerator<JobEvent> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader()
  let unfinished = ''
  for (;;) {
    const piece = await reader?.read().catch(() => undefined)
    if (!piece || piece.done) return
    const lines = piece.value.split('\n')
    lines[0] = unfinished + lines[0]
    unfinished = lines.pop() ?? ''
    for (const line of lines) yield jobEventSchema.parse(JSON.parse(line))
  }
}

/** Copies an array from the solver. */
export async function fetchArray(array: ArrayRef, { signal, onProgress }: JobOptions = {}): Promise<Voxels> {
  const voxels = new VOXEL_ARRAYS[array.type](array.length)
  const bytes = new Uint8Array(voxels.buffer)
  for (let offset = 0; offset < bytes.length; offset += CHUNK_BYTES) {
    if (signal?.aborted) throw new Cancelled()
    onProgress?.('Loading the voxels', offset / bytes.length)
    const response = await call('GET', `arrays/${array.id}/${offset / CHUNK_BYTES}`)
    bytes.set(new Uint8Array(await response.arrayBuffer()), offset)
  }
  if (signal?.aborted) throw new Cancelled()
  return voxels
}

/** Copies from the solver one plane of an array on the scan's grid: that at `index` along an axis. */
export async function fetchPlane({ id, type }: ArrayRef, axis: number, index: number): Promise<Voxels> {
  const response = await call('GET', `arrays/${id}/${index}?axis=${axis}`)
  return new VOXEL_ARRAYS[type](await response.arrayBuffer())
}
