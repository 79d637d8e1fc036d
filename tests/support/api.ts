import { forkSolver } from '../../src/main/browser/fork-solver'
import { createService } from '../../src/main/api/service'
import { scratchFolder } from './folders'

/** The API with the real solver process, called as the page calls it. */
export function startApi({ dataFolder = scratchFolder(), fork = forkSolver } = {}) {
  const solvers = []
  const service = createService({
    dataFolder,
    forkSolver() {
      const solver = fork()
      solvers.push({ ...solver, exited: new Promise((resolve) => solver.onExit(resolve)) })
      return solver
    }
  })
  const call = async (method, path, body?) =>
    service.app.request(`/api/${path}`, { method, body: body === undefined ? undefined : JSON.stringify(body) })

  /** Gives every event of the job. `onEvent` sees each as it comes. */
  async function events(kind, request, onEvent?) {
    const response = await call('POST', `jobs/${kind}`, request)
    if (!response.ok) throw new Error((await response.json()).message)
    const seen = []
    let text = ''
    for await (const piece of response.body.pipeThrough(new TextDecoderStream())) {
      const lines = (text + piece).split('\n')
      text = lines.pop()
      for (const line of lines) {
        seen.push(JSON.parse(line))
        await onEvent?.(seen.at(-1), seen[0].jobId)
      }
    }
    return seen
  }

  async function job(kind, request) {
    const last = (await events(kind, request)).at(-1)
    if (last.type !== 'done') throw new Error(last.message ?? last.type)
    return last.result
  }

  return {
    ...service,
    call,
    events,
    job,
    solvers,
    open: async (path) => (await job('open', { source: path === 'sample' ? path : service.files.grant([path]) })).scan,
    async bytes(array) {
      const pieces = []
      while (pieces.at(-1)?.length !== 0) {
        pieces.push(Buffer.from(await (await call('GET', `arrays/${array.id}/${pieces.length}`)).arrayBuffer()))
      }
      return new Uint8Array(Buffer.concat(pieces)).buffer
    }
  }
}
