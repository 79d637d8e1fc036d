import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { readCaseFile } from '../../src/main/io/cases/case-file'
import { InputError } from '../../src/shared/errors'
import { caseContentSchema } from '../../src/shared/protocol/case'
import { seededRandom } from '../../src/shared/random'
import { startApi } from '../support/api'
import { scratchFolder } from '../support/folders'
import { writeNoiseScan } from '../support/small-scan'

const dataFolder = scratchFolder()
const api = startApi({ dataFolder })
afterAll(api.close)

const content = caseContentSchema.parse({
  work: {
    start: [1, 2, 3],
    ends: [{ id: 'a', name: '=1+1 <b>Größe</b>', colour: '#e69f00', to: [9, 8, 7], via: [[4, 5, 6]] }],
    seedGroups: [{ id: 'b', name: 'Inside', colour: '#56b4e9', painted: [10, 4] }],
    distanceSettings: { cost: 'docs', window: [0, 100] }
  },
  view: { crosshair: [3, 3, 3], window: [10, 90] }
})

/** A folder with a scan and a case saved on it. */
async function savedStudy() {
  const folder = join(scratchFolder(), 'study')
  mkdirSync(folder)
  const [scanPath, casePath] = [join(folder, 'scan.nii'), join(folder, 'work.greyway')]
  await writeNoiseScan(scanPath)
  const scanId = (await api.open(scanPath)).id
  expect((await api.call('POST', 'cases', { target: api.files.grantTarget(casePath), scanId, content })).ok).toBe(true)
  return { folder, scanPath, casePath, scanId }
}

const read = async (path) => (await api.call('GET', `cases/${api.files.grant([path]).id}`)).json()
const openScanOf = ({ scan }) => api.job('open', { source: scan.source, selection: scan.selection })

test('a case gives back all that was saved, and its scan, also after both have moved', async () => {
  const { folder } = await savedStudy()
  renameSync(folder, `${folder} moved`)
  const opened = await read(join(`${folder} moved`, 'work.greyway'))
  expect(opened.content).toEqual(content)
  expect((await openScanOf(opened)).scan.fingerprint).toBe(opened.scan.fingerprint)
})

test('a case that has moved alone finds its scan where it was', async () => {
  const moved = join(scratchFolder(), 'work.greyway')
  writeFileSync(moved, readFileSync((await savedStudy()).casePath))
  expect((await openScanOf(await read(moved))).status).toBe('opened')
})

test("a case that lies beside another patient's scan of the same name also leads to its own", async () => {
  const [own, other] = [await savedStudy(), scratchFolder()]
  await writeNoiseScan(join(other, 'scan.nii'), [24, 20, 16], 2)
  renameSync(own.casePath, join(other, 'work.greyway'))
  const { scan } = await read(join(other, 'work.greyway'))
  expect(scan.address).toEqual({ name: 'scan.nii', folder: own.folder })
  expect(await openScanOf({ scan: scan.leads[0] })).toEqual({ status: 'changed' })
  expect((await openScanOf({ scan: scan.leads[1] })).scan.fingerprint).toBe(scan.fingerprint)
})

test('a case finds a renamed scan among the recent files, by its content, and can then crop it', async () => {
  const { folder, scanPath, casePath } = await savedStudy()
  await api.call('DELETE', 'recent')
  renameSync(scanPath, join(folder, 'renamed.nii'))
  await api.open(join(folder, 'renamed.nii'))
  const opened = await read(casePath)
  expect(opened.scan.source.name).toBe('renamed.nii')
  expect((await openScanOf(opened)).status).toBe('opened')
  const crop = [
    [0, 8],
    [0, 8],
    [0, 8]
  ]
  expect((await api.job('open', { source: opened.scan.source, selection: { crop } })).scan.grid.size).toEqual([8, 8, 8])
})

test('a scan that is gone, changed or no scan at all is not opened for a case', async () => {
  const { scanPath, casePath } = await savedStudy()
  await api.call('DELETE', 'recent')
  await writeNoiseScan(scanPath, [24, 20, 16], 2)
  expect(await openScanOf(await read(casePath))).toEqual({ status: 'changed' })
  writeFileSync(scanPath, 'private notes')
  expect(await openScanOf(await read(casePath))).toEqual({ status: 'changed' })
  rmSync(scanPath)
  expect(await read(casePath)).toMatchObject({ content, scan: { source: null } })
})

test('a newer version, another kind of file and a damaged case are each refused by name', async () => {
  const { casePath } = await savedStudy()
  const text = readFileSync(casePath, 'utf8')
  const refusalOf = async (changed) => {
    writeFileSync(casePath, changed)
    return (await read(casePath)).message
  }
  expect(await refusalOf(text.replace('"version":2', '"version":3'))).toMatch(/newer Greyway.*version 3/)
  expect(await refusalOf('{"markups":[]}')).toMatch(/not a Greyway case/)
  expect(await refusalOf(text.slice(0, 200))).toMatch(/cut short/)
  expect(await refusalOf(text.replace('[1,2,3]', '[1,2]'))).toMatch(/damaged at work\.start/)
})

test('a case that an editor saved again with a byte-order mark, or as UTF-16, is the same case', async () => {
  const { casePath } = await savedStudy()
  const marked = `\uFEFF${readFileSync(casePath, 'utf8')}`
  for (const bytes of [Buffer.from(marked), Buffer.from(marked, 'utf16le'), Buffer.from(marked, 'utf16le').swap16()]) {
    writeFileSync(casePath, bytes)
    expect((await read(casePath)).content).toEqual(content)
  }
})

test('seeded mutations of a case give a case or a clear error', async () => {
  const { casePath } = await savedStudy()
  const whole = readFileSync(casePath)
  const random = seededRandom(5)
  for (let round = 0; round < 300; round++) {
    const bytes = Buffer.from(whole)
    bytes[Math.floor(random() * bytes.length)] = random() * 128
    writeFileSync(casePath, bytes)
    const outcome = await readCaseFile(casePath).catch((error) => error)
    expect(outcome instanceof InputError || outcome.format === 'greyway-case').toBe(true)
  }
})

test('a draft outlives its app, and is offered until it is discarded', async () => {
  const { scanId } = await savedStudy()
  await api.call('PUT', 'drafts/first', { scanId, content })
  const next = startApi({ dataFolder })
  const drafts = async () => (await (await next.call('GET', 'start')).json()).drafts
  const [draft] = await drafts()
  expect(await (await next.call('GET', `cases/${draft.file.id}`)).json()).toMatchObject({ content, target: null })
  await next.call('DELETE', `drafts/${draft.draftId}`)
  expect(await drafts()).toEqual([])
  expect((await api.call('PUT', 'drafts/..%2Foutside', { scanId, content })).status).toBe(400)
})

test('recent files are listed newest first, without those that are gone, and can be cleared', async () => {
  const recent = async () => (await (await api.call('GET', 'start')).json()).recent.map(({ file }) => file.name)
  await api.call('DELETE', 'recent')
  expect(await recent()).toEqual([])
  const { scanPath } = await savedStudy()
  expect(await recent()).toEqual(['work.greyway', 'scan.nii'])
  await api.open(scanPath)
  expect(await recent()).toEqual(['scan.nii', 'work.greyway'])
  rmSync(scanPath)
  expect(await recent()).toEqual(['work.greyway'])
})
