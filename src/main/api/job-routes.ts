import { randomUUID } from 'node:crypto'
import { Hono } from 'hono'
import { stream } from 'hono/streaming'
import { z } from 'zod'
import { Cancelled, explain } from '../../shared/errors'
import { JOBS, type JobEvent, type JobKind } from '../../shared/protocol/jobs'
import { runJob } from './run-job'
import type { ApiState } from './state'

const kindSchema = z.enum(Object.keys(JOBS) as JobKind[])
const chunkIndexSchema = z.coerce.number().int().nonnegative()
const axisSchema = chunkIndexSchema.max(2).optional()

/** Starts, follows and cancels jobs, and hands out the arrays that they make. */
export function jobRoutes(state: ApiState): Hono {
  const running = new Map<string, AbortController>()
  return new Hono()
    .post('/jobs/:kind', async (context) => {
      const kind = kindSchema.parse(context.req.param('kind'))
      const request = JOBS[kind].request.parse(await context.req.json())
      const jobId = randomUUID()
      const controller = new AbortController()
      running.set(jobId, controller)
      context.header('Content-Type', 'application/x-ndjson')
      return stream(context, async (output) => {
        output.onAbort(() => controller.abort())
        const emit = (event: JobEvent): Promise<unknown> => output.writeln(JSON.stringify(event))
        void emit({ type: 'accepted', jobId })
        const ending = await runJob(state, kind, request, {
          signal: controller.signal,
          onProgress: (stage, fraction) => void emit({ type: 'progress', stage, fraction }),
          onNotice: (message) => void emit({ type: 'notice', message })
        }).then((result): JobEvent => ({ type: 'done', result }), endingOf)
        running.delete(jobId)
        await emit(ending)
      })
    })
    .delete('/jobs/:id', (context) => {
      running.get(context.req.param('id'))?.abort()
      return context.body(null, 204)
    })
    .get('/arrays/:id/:index', async (context) => {
      const request = {
        arrayId: context.req.param('id'),
        index: chunkIndexSchema.parse(context.req.param('index')),
        axis: axisSchema.parse(context.req.query('axis'))
      }
      const bytes = await state.solver.run({ kind: 'chunk', request })
      // Unlike Node's server, Electron's scheme adds no length by itself.
      return context.body(bytes, 200, {
        'Content-Type': 'application/octet-stream',
        'Content-Length': String(bytes.byteLength)
      })
    })
}

function endingOf(error: unknown): JobEvent {
  return error instanceof Cancelled ? { type: 'cancelled' } : { type: 'failed', message: explain(error) }
}
