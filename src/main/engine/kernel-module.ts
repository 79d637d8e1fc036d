import { readFileSync } from 'node:fs'
import { setFlagsFromString } from 'node:v8'
import { builtFile } from '../paths'

const FILES = { plain: 'tiles.wasm', shared: 'tiles-shared.wasm' }
type Memory = keyof typeof FILES

/** With these, V8 optimises a function only once it has run hot, which takes a core from the search just then. */
const LATE_COMPILING = ['wasm-lazy-compilation', 'wasm-dynamic-tiering']

const modules = new Map<Memory, WebAssembly.Module>()

/** The kernel, as built for a kind of memory. It is compiled once. */
export function kernelModule(memory: Memory): WebAssembly.Module {
  const module = modules.get(memory) ?? new WebAssembly.Module(readFileSync(builtFile('kernel', FILES[memory])))
  modules.set(memory, module)
  return module
}

/** Has V8 optimise the whole kernel now, in the background. It sets flags of the process, so it is for a command only. */
export function optimiseKernelNow(): void {
  if (modules.has('shared')) return
  for (const flag of LATE_COMPILING) setFlagsFromString(`--no-${flag}`)
  try {
    kernelModule('shared')
  } finally {
    for (const flag of LATE_COMPILING) setFlagsFromString(`--${flag}`)
  }
}
