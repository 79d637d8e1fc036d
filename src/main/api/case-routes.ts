import { Hono } from 'hono'
import { keepCaseSchema, saveCaseSchema } from '../../shared/protocol/case'
import type { CaseContent, CaseScan, OpenedCase, ScanLead, ScanWhereabouts } from '../../shared/protocol/case'
import { isCaseFile } from '../../shared/protocol/files'
import { caseFile, readCaseFile } from '../io/cases/case-file'
import { addressOf, describePlace, findLeads } from '../io/cases/scan-place'
import { writeAtomically } from '../io/files/atomic-write'
import { nameOf, type Grant } from './file-grants'
import type { ScanRecord } from './scan-records'
import type { ApiState } from './state'

/** Opens and saves cases, and keeps and discards drafts. */
export function caseRoutes(state: ApiState): Hono {
  const { files, scans, drafts } = state
  // Writes go in the order of asking, so that an older draft never lands on a newer one, nor after its discard.
  let lastWrite: Promise<unknown> = Promise.resolve()
  const inTurn = (write: () => Promise<void>): Promise<unknown> => (lastWrite = lastWrite.then(write, write))

  return new Hono()
    .get('/scans/:id', (context) => {
      const scan = describeScan(scans.get(context.req.param('id')))
      return context.json<ScanWhereabouts>({ address: addressOf(scan), scan })
    })
    .get('/cases/:id', async (context) => context.json(await openCase(state, files.source(context.req.param('id')))))
    .post('/cases', async (context) => {
      const { target, scanId, content } = saveCaseSchema.parse(await context.req.json())
      const grant = files.target(target.id)
      const scan = scans.get(scanId)
      await inTurn(() => saveCase(grant, scan, content))
      await noteRecent(state, grant, scan.info)
      return context.body(null, 204)
    })
    .put('/drafts/:id', async (context) => {
      await inTurn(async () => {
        const { scanId, content } = keepCaseSchema.parse(await context.req.json())
        await saveCase({ paths: [await drafts.prepare(context.req.param('id'))] }, scans.get(scanId), content)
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
  const { description, selection, grid, fingerprint } = scan
  const leads = await leadsTo(state, path, scan)
  const source = leads.find(({ share }) => !share)?.source ?? null
  await noteRecent(state, grant, scan)
  return {
    content: { work, routes, view },
    scan: { description, selection, grid, fingerprint, address: addressOf(scan), source, leads },
    target: grant.temporary ? null : state.files.grantTarget(path)
  }
}

/** The places that the case names, and recent files of the same content. Those that need the user's leave come last. */
async function leadsTo({ files, recent }: ApiState, casePath: string, scan: CaseScan): Promise<ScanLead[]> {
  const { place, selection, fingerprint } = scan
  if (place === 'sample') return [{ source: place, selection }]
  const named = await findLeads(casePath, place)
  const known = (await recent.list()).filter(
    (entry) => entry.fingerprint === fingerprint && !isCaseFile(entry.paths[0])
  )
  const all: { paths: readonly string[]; share?: string; selection?: ScanLead['selection'] }[] = [
    ...named.filter(({ share }) => !share),
    ...known,
    ...named.filter(({ share }) => share)
  ]
  return all
    .filter(({ paths }, n) => all.findIndex((other) => other.paths.join() === paths.join()) === n)
    .map((lead) => ({
      source: files.grant(lead.paths, { fingerprint }),
      selection: lead.selection ?? selection,
      share: lead.share
    }))
}

function describeScan({ info, source, selection }: ScanRecord, casePath?: string): CaseScan {
  const { description, grid, fingerprint } = info
  const identity = { description, selection, grid, fingerprint }
  if (source === 'sample') return { ...identity, name: '', place: source }
  return { ...identity, name: nameOf(source), place: describePlace(source.temporary ? [] : source.paths, casePath) }
}

function saveCase({ paths: [path], temporary }: Grant, record: ScanRecord, content: CaseContent): Promise<void> {
  const scan = describeScan(record, temporary ? undefined : path)
  return writeAtomically([caseFile(path, scan, content)], record.inputs)
}

async function noteRecent(
  { recent }: ApiState,
  { paths, temporary }: Grant,
  { description, fingerprint }: Pick<CaseScan, 'description' | 'fingerprint'>
): Promise<void> {
  if (!temporary) await recent.add({ paths, selection: {}, description, fingerprint })
}
