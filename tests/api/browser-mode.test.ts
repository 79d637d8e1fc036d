import { readdirSync, readFileSync } from 'node:fs'
import { get } from 'node:http'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { greyway } from '../support/cli'
import { scratchFolder } from '../support/folders'
import { launchServer } from '../support/server'
import { writeNoiseScan } from '../support/small-scan'

async function serve(temporary = scratchFolder()) {
  const server = await launchServer({ env: { TMPDIR: temporary, TEMP: temporary } })
  const { origin, port, searchParams } = new URL(server.url)
  const headers = { Authorization: `Bearer ${searchParams.get('token')}` }
  const call = (method, path, body?) => fetch(`${origin}/api/${path}`, { method, headers, body })
  const post = async (path, body?) => (await call('POST', path, JSON.stringify(body))).json()
  async function upload(name, bytes) {
    const { id } = await post('uploads', { totalBytes: bytes.length })
    await call('PUT', `uploads/${id}?name=${encodeURIComponent(name)}`, bytes)
    return post(`uploads/${id}`)
  }
  const files = () => readdirSync(temporary, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  return { ...server, temporary, port, headers, call, post, upload, files }
}

let server
beforeAll(async () => {
  server = await serve()
})
afterAll(() => server.close())

/** `fetch` would not let the Host header be set. */
const statusOf = (path, headers = {}) =>
  new Promise((resolve) =>
    get({ host: '127.0.0.1', port: server.port, path, headers }, (response) => resolve(response.resume().statusCode))
  )

test('the API needs the token of this launch', async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[0-9a-f]{48}$/)
  expect(await statusOf('/api/start', server.headers)).toBe(200)
  for (const path of ['/api/start', '/api/unknown', '/%61pi/start', '/api/start?token=']) {
    expect(await statusOf(path)).toBe(401)
  }
  expect(await statusOf('/api/start', { Authorization: `Bearer ${'0'.repeat(48)}` })).toBe(401)
})

test('a foreign Host or Origin is refused, even with the token', async () => {
  for (const foreign of [{ Host: 'other.example' }, { Origin: 'http://other.example' }, { Origin: 'null' }]) {
    expect(await statusOf('/api/start', { ...server.headers, ...foreign })).toBe(403)
    expect(await statusOf('/', foreign)).toBe(403)
  }
})

test('only the renderer is served', async () => {
  for (const path of ['/../main/greyway.js', '/..%2Fmain%2Fgreyway.js', '/..%5Cmain%5Cgreyway.js', '/.sources']) {
    expect(await statusOf(path)).toBe(404)
  }
})

test('answers forbid scripts from elsewhere, and are not cached', async () => {
  const { headers } = await server.call('GET', 'start')
  expect(headers.get('Content-Security-Policy')).toContain("script-src 'self';")
  expect(headers.get('Cache-Control')).toBe('no-store')
})

test('an uploaded scan opens, and stays out of the recent files', async () => {
  const path = join(scratchFolder(), 'scan.nii')
  await writeNoiseScan(path)
  const source = await server.upload('Größe 患者 1.NII', readFileSync(path))
  const events = await (await server.call('POST', 'jobs/open', JSON.stringify({ source }))).text()
  expect(JSON.parse(events.trim().split('\n').at(-1)).result.scan.grid.size).toEqual([24, 20, 16])
  expect((await (await server.call('GET', 'start')).json()).recent).toEqual([])
})

test('the name of an upload cannot lead out of its folder', async () => {
  await server.upload('../../../strayed.txt', Buffer.from('text'))
  const [strayed] = server.files().filter(({ name }) => name === 'strayed.txt')
  expect(strayed.parentPath).toMatch(/greyway-files-.*[0-9a-f-]{36}/)
})

test('an upload larger than the disk is refused before it starts', async () => {
  expect((await server.post('uploads', { totalBytes: 2 ** 60 })).message).toMatch(/Free some space/)
})

test('what the page writes can be downloaded', async () => {
  const { id } = await server.post('downloads', { name: 'report.html' })
  await server.call('PUT', `files/${id}`, '<p>Report</p>')
  const response = await server.call('GET', `downloads/${id}`)
  expect(response.headers.get('Content-Disposition')).toBe('attachment')
  expect(await response.text()).toBe('<p>Report</p>')
})

test.skipIf(process.platform === 'win32')('uploads are removed on exit', async () => {
  const own = await serve()
  await own.upload('scan.nii', Buffer.from('voxels'))
  expect(own.files()).toHaveLength(1)
  await own.close('SIGINT')
  expect(readdirSync(own.temporary)).toEqual([])
})

test('uploads left by a crash are removed at the next start, and those of a running app are not', async () => {
  const crashed = await serve(server.temporary)
  const kept = server.files().length
  await crashed.upload('scan.nii', Buffer.from('voxels'))
  await crashed.close('SIGKILL')
  expect(server.files()).toHaveLength(kept + 1)
  const next = await serve(server.temporary)
  onTestFinished(() => next.close())
  expect(server.files()).toHaveLength(kept)
})

test('a port in use, a missing file and a mistyped command are told apart', () => {
  const taken = greyway('--no-open', '--port', server.port)
  expect(taken).toMatchObject({ status: 1, stderr: expect.stringMatching(/another program/) })
  expect(greyway('missing.nii', '--no-open')).toMatchObject({ status: 1, stdout: '' })
  expect(greyway('rout').status).toBe(2)
})
