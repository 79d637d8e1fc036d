import { randomUUID } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { mkdir, readdir, rm, stat, statfs, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { Readable } from 'node:stream'
import { Hono } from 'hono'
import { z } from 'zod'
import { InputError } from '../../shared/errors'
import { harmless } from '../../shared/text/file-names'
import type { FileGrants } from '../api/file-grants'
import { explainFaults } from '../io/files/atomic-write'

const uploadSchema = z.object({ totalBytes: z.number().nonnegative() })
const downloadSchema = z.object({ name: z.string().min(1) })

/** Browser mode's way in and out for files: uploads and downloads, through a temporary folder. */
export function transferRoutes(folder: string, files: FileGrants): Hono {
  const uploadFolder = (id: string): string => join(folder, z.uuid().parse(id))
  return new Hono()
    .post('/uploads', async (context) => {
      await checkRoom(folder, uploadSchema.parse(await context.req.json()).totalBytes)
      const id = randomUUID()
      await explainFaults(folder, mkdir(uploadFolder(id)))
      return context.json({ id })
    })
    .put('/uploads/:id', async (context) => {
      const parts = z.string().parse(context.req.query('name')).split('/').map(harmless)
      const path = join(uploadFolder(context.req.param('id')), ...parts)
      await explainFaults(path, mkdir(dirname(path), { recursive: true }))
      await explainFaults(path, writeFile(path, context.req.raw.body ?? ''))
      return context.body(null, 204)
    })
    .post('/uploads/:id', async (context) => {
      const root = uploadFolder(context.req.param('id'))
      const paths = (await readdir(root)).sort().map((name) => join(root, name))
      if (paths.length === 0) throw new InputError('No file arrived. Choose the files again.')
      return context.json(files.grant(paths, { temporary: true }))
    })
    .delete('/uploads/:id', async (context) => {
      await rm(uploadFolder(context.req.param('id')), { recursive: true, force: true })
      return context.body(null, 204)
    })
    .post('/downloads', async (context) => {
      const { name } = downloadSchema.parse(await context.req.json())
      const path = join(folder, randomUUID(), harmless(name))
      await explainFaults(path, mkdir(dirname(path)))
      return context.json(files.grantTarget(path, { temporary: true }))
    })
    .get('/downloads/:id', async (context) => {
      const { paths, temporary } = files.target(context.req.param('id'))
      const found = temporary && (await stat(paths[0]).catch(() => undefined))
      if (!found) throw new InputError('There is nothing to download. Export it again.')
      return context.body(Readable.toWeb(createReadStream(paths[0])) as ReadableStream, 200, {
        'Content-Type': 'application/octet-stream',
        'Content-Length': String(found.size),
        'Content-Disposition': 'attachment',
        'Cache-Control': 'no-store'
      })
    })
}

async function checkRoom(folder: string, bytes: number): Promise<void> {
  const { bavail, bsize } = await statfs(folder)
  if (bytes <= bavail * bsize) return
  const megabytes = (count: number): string => `${Math.ceil(count / 1e6)} MB`
  throw new InputError(
    `The files take ${megabytes(bytes)}, and the disk with the temporary folder has ${megabytes(bavail * bsize)} ` +
      'free. Free some space, or name the scan on the command line, which copies nothing.'
  )
}
