import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { getRequestListener } from '@hono/node-server'
import { Hono } from 'hono'
import { InputError } from '../../shared/errors'
import { createService, refuse, type ServiceOptions } from '../api/service'
import { forkSolver } from './fork-solver'
import { sameOriginOnly, tokenRequired } from './guard'
import { createTemporaryFolder } from './temporary-folder'
import { transferRoutes } from './transfers'

export interface BrowserModeOptions extends Partial<ServiceOptions> {
  /** A free one when absent. */
  port?: number
}

/** Serves the app on 127.0.0.1. The address that it gives holds the token that every API call needs. */
export async function serveBrowserMode(
  options: BrowserModeOptions = {}
): Promise<{ url: string; close(): Promise<void> }> {
  const token = randomBytes(24).toString('hex')
  // A large upload may take longer than Node's default limit on a request.
  const server = createServer({ requestTimeout: 0 })
  await once(server.listen(options.port ?? 0, '127.0.0.1'), 'listening').catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'EADDRINUSE' ? 'another program is using it' : error.message
    throw new InputError(`Cannot serve on port ${options.port}: ${cause}. Choose another with --port.`)
  })
  const { port } = server.address() as AddressInfo

  const service = createService({ forkSolver, ...options })
  const temporary = createTemporaryFolder()
  const app = new Hono()
    .use(sameOriginOnly(port))
    .use('/api/*', tokenRequired(token))
    .route('/api', transferRoutes(temporary.path, service.files))
    .route('/', service.app)
    .onError(refuse)
  server.on('request', getRequestListener(app.fetch, { overrideGlobalObjects: false }))

  return {
    url: `http://127.0.0.1:${port}/?token=${token}`,
    async close() {
      server.close()
      server.closeAllConnections()
      await service.close()
      temporary.remove()
    }
  }
}
