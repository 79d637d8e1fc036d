import { readFile } from 'node:fs/promises'
import { Hono } from 'hono'
import { getMimeType } from 'hono/utils/mime'
import { builtFile } from '../paths'

/** Plain names only, none of which starts with a dot, so that no request leaves the renderer's folder. */
const PAGE_PATH = /^(\/[\w-][\w.-]*)+$/

/** Serves the built renderer. */
export function pageRoutes(): Hono {
  return new Hono().get('*', async (context) => {
    const path = context.req.path === '/' ? '/index.html' : context.req.path
    const content = PAGE_PATH.test(path) && (await readFile(builtFile('renderer', path)).catch(() => undefined))
    if (!content) return context.notFound()
    return context.body(new Uint8Array(content), 200, {
      'Content-Type': getMimeType(path) ?? 'application/octet-stream'
    })
  })
}
