import { Hono } from 'hono'
import { keepCaseSchema, saveCaseSchema, type CaseContent, type OpenedCase } from '../../shared/protocol/case'
import { writeAtomically } from '../io/files/atomic-write'
import { caseFile, readCaseFile } from '../io/cases/case-file'
import { describePlace, findPlace } from '../io/cases/scan-place'
import type { Grant } from './file-grants'
import type { ScanRecord } from './scan-records'
import type { ApiState } from './state'

/** Opens and saves cases, and keeps and discards drafts. */
export function caseRoutes(state: ApiState): Hono {
  const { files, scans, drafts } = state
  // Writes go in the order of asking, so that an older draft never lands on a newer one, nor after its discard.
  let lastWrite: Promise<unknown> = Promise.resolve()
  const inTurn = (write: () => Promise<void>): Promise<unknown> => (lastWrite = lastWrite.then(write, write))

  return new Hono()
    .get('/cases/:id', async (context) => context.json(await openCase(state, files.source(context.req.param('id')))))
    .post('/cases', async (context) => {
      const { target, scanId, content } = saveCaseSchema.parse(await context.req.json())
      const grant = files.target(target.id)
      const scan = scans.get(scanId)
      await inTurn(() => saveCase(grant.paths[0], scan, content))
      await noteRecent(state, grant, scan.info.description)
      return context.body(null, 204)
    })
    .put('/drafts/:id', async (context) => {
      await inTurn(async () => {
        const { scanId, content } = keepCaseSchema.parse(await context.req.json())
        await saveCase(await drafts.prepare(context.req.param('id')), scans.get(scanId), content)
      })
      return context.body(null, 204)
    })
    .delete('/drafts/:id', async (context) => {
      await inTurn(() => drafts.discard(context.req.param('id')))
      return context.body(null, 204)
    })
}

async function openCase(state: ApiState, grant: Grant): Promise<OpenedCase> {
  const [path] = grant.paths
  const { work, routes, view, scan } = await readCaseFile(path)
  const { place, ...identity } = scan
  const paths = place === 'sample' ? undefined : findPlace(path, place)
  const found = paths ? state.files.grant(paths, { fingerprint: scan.fingerprint }) : null
  await noteRecent(state, grant, scan.description)
  return {
    content: { work, routes, view },
    scan: { ...identity, source: place === 'sample' ? place : found },
    target: grant.temporary ? null : state.files.grantTarget(path)
  }
}

function saveCase(path: string, { info, source, selection, inputs }: ScanRecord, content: CaseContent): Promise<void> {
  const { description, grid, fingerprint } = info
  const place = source === 'sample' ? source : describePlace(path, source.temporary ? [] : source.paths)
  const scan = { description, selection, grid, fingerprint, place }
  return writeAtomically([caseFile(path, { scan, ...content })], inputs)
}

async function noteRecent({ recent }: ApiState, { paths, temporary }: Grant, description: string): Promise<void> {
  if (!temporary) await recent.add({ paths, selection: {}, description })
}
