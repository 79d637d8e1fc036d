import { Cancelled, InputError } from '../../shared/errors'
import { fileRefSchema } from '../../shared/protocol/files'
import type { JobKind, JobRequest, JobResult } from '../../shared/protocol/jobs'
import { removePartial } from '../io/files/atomic-write'
import type { Task } from '../solver/messages'
import type { Watcher } from './solver-link'
import type { ApiState } from './state'

/** Runs one of the page's jobs in the solver, with paths in place of its file references. */
export async function runJob(
  state: ApiState,
  kind: JobKind,
  request: JobRequest<JobKind>,
  watcher: Watcher
): Promise<unknown> {
  if (kind === 'open') return openScan(state, request as JobRequest<'open'>, watcher)
  const task: Task = { kind, request }
  if ('target' in request) {
    const { paths } = state.files.target(fileRefSchema.parse(request.target).id)
    const { inputs } = state.scans.get(request.scanId)
    return state.solver.run({ ...task, paths, inputs }, watcher).catch(async (error: unknown) => {
      await removePartial(paths[0])
      throw error
    })
  }
  if ('file' in request) {
    const { paths, fingerprint } = state.files.source(request.file.id)
    if (fingerprint) throw new InputError('That file is the scan of a case. Choose the file to import.')
    state.scans.get(request.scanId).inputs.push(...paths)
    return state.solver.run({ ...task, paths }, watcher)
  }
  return state.solver.run(task, watcher)
}

async function openScan(state: ApiState, request: JobRequest<'open'>, watcher: Watcher): Promise<JobResult<'open'>> {
  const source = request.source === 'sample' ? request.source : state.files.source(request.source.id)
  const grant = source === 'sample' ? undefined : source
  const fingerprint = grant?.fingerprint ?? request.fingerprint
  const opening = state.solver.run({ kind: 'open', request: { ...request, fingerprint }, paths: grant?.paths }, watcher)

  // A case file can name any path. Unless the case's own scan is there, the page learns nothing of what is.
  const changed = { answer: { status: 'changed' }, files: [] } as const
  const { answer, files } = await opening.catch((error: unknown) => {
    if (!grant?.fingerprint || error instanceof Cancelled) throw error
    return changed
  })
  if (answer.status !== 'opened') return grant?.fingerprint ? changed.answer : answer

  const { selection } = request
  state.scans.add({ info: answer.scan, source, selection, inputs: [...files] })
  if (request.source !== 'sample') state.files.trust(request.source.id)
  if (grant && !grant.temporary && !grant.fingerprint) {
    const { description, fingerprint } = answer.scan
    await state.recent.add({ paths: grant.paths, selection, description, fingerprint })
  }
  return answer
}
