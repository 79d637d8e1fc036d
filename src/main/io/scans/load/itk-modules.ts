import { readFileSync } from 'node:fs'
import { setFlagsFromString } from 'node:v8'
import { isMainThread } from 'node:worker_threads'
import { builtFile } from '../../../paths'

export type CompiledPipelines = ReadonlyMap<string, WebAssembly.Module>

/**
 * V8 optimises a function once this many bytes of its code have run. At its usual budget it spends more on ITK's long
 * set-up functions than reading a whole scan takes. At ours, only the codecs' inner loops get that far.
 */
const TIERING_BUDGET = { ours: 300_000_000, usual: 1_800_000 }

const modules = new Map<string, WebAssembly.Module>()

/** A pipeline's code, without any memory. The budget is the whole process's, so only the main thread changes it. */
export function compiledPipeline(name: string): WebAssembly.Module {
  const known = modules.get(name)
  if (known) return known
  const bytes = readFileSync(builtFile('main', 'codecs', `${name}.wasm`))
  if (isMainThread) setFlagsFromString(`--wasm-tiering-budget=${TIERING_BUDGET.ours}`)
  try {
    const module = new WebAssembly.Module(bytes)
    modules.set(name, module)
    return module
  } finally {
    if (isMainThread) setFlagsFromString(`--wasm-tiering-budget=${TIERING_BUDGET.usual}`)
  }
}

/** For handing to a thread, which then shares the code. */
export const compiledPipelines = (): CompiledPipelines => modules

export function adoptPipelines(compiled: CompiledPipelines): void {
  for (const [name, module] of compiled) modules.set(name, module)
}
