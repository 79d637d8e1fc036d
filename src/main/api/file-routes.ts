import { writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { Hono } from 'hono'
import { version } from '../../../package.json'
import type { Openable, Start } from '../../shared/protocol/start'
import { writeAtomically } from '../io/files/atomic-write'
import type { ApiState } from './state'

/** Lists the files that the start screen offers, and writes those that the page itself makes. */
export function fileRoutes({ files, scans, recent, drafts }: ApiState, launch: Openable | null): Hono {
  return new Hono()
    .get('/start', async (context) =>
      context.json<Start>({
        version,
        launch,
        recent: (await recent.list()).map(({ paths, ...entry }) => ({
          ...entry,
          folder: dirname(paths[0]),
          file: files.grant(paths)
        })),
        drafts: (await drafts.list()).map(({ path, ...draft }) => ({
          ...draft,
          file: files.grant([path], { temporary: true })
        }))
      })
    )
    .delete('/recent', async (context) => {
      await recent.clear()
      return context.body(null, 204)
    })
    .put('/files/:id', async (context) => {
      const [path] = files.target(context.req.param('id')).paths
      const bytes = new Uint8Array(await context.req.arrayBuffer())
      await writeAtomically([{ path, write: (temporary) => writeFile(temporary, bytes) }], scans.currentInputs())
      return context.body(null, 204)
    })
}
