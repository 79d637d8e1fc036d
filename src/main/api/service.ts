import { join } from 'node:path'
import { Hono, type Context, type Next } from 'hono'
import { ZodError, z } from 'zod'
import { explain, InputError } from '../../shared/errors'
import type { ScanSelection } from '../../shared/protocol/scan'
import { dataFolder } from '../data-folder'
import { caseRoutes } from './case-routes'
import { Drafts } from './drafts'
import { FileGrants } from './file-grants'
import { fileRoutes } from './file-routes'
import { jobRoutes } from './job-routes'
import { pageRoutes } from './pages'
import { RecentFiles } from './recent-files'
import { ScanRecords } from './scan-records'
import type { SolverProcess } from './solver-process'
import type { ApiState } from './state'
import { Supervisor } from './supervisor'

export interface ServiceOptions {
  forkSolver: () => SolverProcess
  dataFolder?: string
  /** The scan or case named on the command line. */
  launch?: { path: string; selection: ScanSelection }
}

export interface Service {
  /** The pages and `/api/*`. */
  readonly app: Hono
  readonly files: FileGrants
  close(): Promise<void>
}

/** Vuetify writes its theme into a style element, so styles may be inline. Scripts may not. */
const CONTENT_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "connect-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'"
].join('; ')

/** All of the app that lies behind the page. The desktop app and browser mode both serve this. */
export function createService(options: ServiceOptions): Service {
  const folder = options.dataFolder ?? dataFolder()
  const files = new FileGrants()
  const state: ApiState = {
    files,
    scans: new ScanRecords(),
    solver: new Supervisor(options.forkSolver),
    recent: new RecentFiles(join(folder, 'recent.json')),
    drafts: new Drafts(join(folder, 'drafts'))
  }
  const { launch } = options
  const app = new Hono()
    .use(protectiveHeaders)
    .route('/api', jobRoutes(state))
    .route('/api', caseRoutes(state))
    .route('/api', fileRoutes(state, launch ? { file: files.grant([launch.path]), selection: launch.selection } : null))
    .route('/', pageRoutes())
    .onError(refuse)
  return { app, files, close: async () => state.solver.close() }
}

async function protectiveHeaders(context: Context, next: Next): Promise<void> {
  context.header('Content-Security-Policy', CONTENT_POLICY)
  context.header('X-Content-Type-Options', 'nosniff')
  context.header('Referrer-Policy', 'no-referrer')
  // Voxels must not linger in the browser's cache.
  context.header('Cache-Control', 'no-store')
  await next()
}

/** Answers anything that a route throws with a message that the page can show. */
export function refuse(error: Error, context: Context): Response {
  if (error instanceof ZodError || error instanceof SyntaxError) {
    const fault = error instanceof ZodError ? z.prettifyError(error) : error.message
    return context.json({ message: `The request is not valid: ${fault}` }, 400)
  }
  return context.json({ message: explain(error) }, error instanceof InputError ? 422 : 500)
}
