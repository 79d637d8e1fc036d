import type { Kernel } from '../../shared/distance/tiles/workspace'

export function kernelIn(module: WebAssembly.Module, memory: WebAssembly.Memory): Kernel {
  return new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Kernel
}
