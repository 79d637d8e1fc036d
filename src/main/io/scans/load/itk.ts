import { pathToFileURL } from 'node:url'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import type { Image } from 'itk-wasm'
import { builtFile } from '../../../paths'
import { compiledPipeline } from './itk-modules'

/** The pipelines that scripts/copy-codecs.mjs ships, and a file name that each accepts. HTJ2K takes a bare stream. */
// prettier-ignore
const INPUT_NAMES = {
  gdcm: 'in.dcm', nifti: 'in.nii', nrrd: 'in.nrrd', meta: 'in.mha', vtk: 'in.vtk', mgh: 'in.mgh', gipl: 'in.gipl',
  minc: 'in.mnc', png: 'in.png', tiff: 'in.tif', htj2k: undefined
}
export type Pipeline = keyof typeof INPUT_NAMES

/** `bytes` are little-endian samples in ITK's own memory, and last until its next call. */
export interface ItkImage extends Pick<Image, 'imageType' | 'size' | 'spacing' | 'origin'> {
  readonly direction: readonly number[]
  readonly bytes: Uint8Array
}

/** What every itk-wasm pipeline exports. Addresses are signed 32-bit numbers. */
interface PipelineModule {
  readonly HEAPU8: Uint8Array
  fs_writeFile(path: string, data: Uint8Array, options: { canOwn: boolean }): void
  fs_unlink(path: string): void
  callMain(args: string[]): number
  stackSave(): number
  stackRestore(address: number): void
  _itk_wasm_free_all(): void
  _itk_wasm_input_array_alloc(memory: 0, input: number, part: number, length: number): number
  _itk_wasm_input_json_alloc(memory: 0, input: number, length: number): number
  _itk_wasm_output_array_address(memory: 0, output: number, part: number): number
  _itk_wasm_output_array_size(memory: 0, output: number, part: number): number
  _itk_wasm_output_json_address(memory: 0, output: number): number
  _itk_wasm_output_json_size(memory: 0, output: number): number
}

/** Held weakly, so that a reader's memory goes once no read is using it. */
const started = new Map<Pipeline, WeakRef<ItkReader>>()

/** Below this, what ITK holds after a read is not worth a collection, and goes with the next that comes by itself. */
const WORTH_COLLECTING_VOXELS = 2 ** 24

/**
 * Gives back the memory of this thread's readers, after they have read so many voxels. WebAssembly memory is freed only
 * by the garbage collector, and a solve, which runs in WebAssembly, would not set that off.
 */
export function releaseItk(voxels: number): void {
  if (started.size === 0 || voxels < WORTH_COLLECTING_VOXELS) return
  started.clear()
  setFlagsFromString('--expose-gc')
  runInNewContext('globalThis.gc?.()')
  setFlagsFromString('--no-expose-gc')
}

/**
 * One of itk-wasm's readers, started once and called many times. `runPipelineNode` starts it anew for each call, which
 * takes 0.1 s where the call takes 1 ms. It gets bytes in memory, so it sees no file of the user's.
 */
export class ItkReader {
  /** What ITK and its codecs printed during the last call. */
  complaints = ''
  private module!: PipelineModule

  private constructor(private readonly pipeline: Pipeline) {}

  static async open(pipeline: Pipeline): Promise<ItkReader> {
    const known = started.get(pipeline)?.deref()
    if (known) return known
    const path = builtFile('main', 'codecs', pipeline)
    const script: { default(options: object): Promise<PipelineModule> } = await import(
      /* @vite-ignore */ pathToFileURL(`${path}.js`).href
    )
    const reader = new ItkReader(pipeline)
    const print = (byte: number): void => {
      if (reader.complaints.length < 2 ** 12) reader.complaints += String.fromCharCode(byte)
    }
    const compiled = compiledPipeline(pipeline)
    const instantiateWasm = (
      imports: WebAssembly.Imports,
      receive: (instance: WebAssembly.Instance) => object
    ): object => receive(new WebAssembly.Instance(compiled, imports))
    reader.module = await script.default({ instantiateWasm, stdout: print, stderr: print })
    started.set(pipeline, new WeakRef(reader))
    return reader
  }

  /** Gives undefined if ITK cannot read the file. The reader is then in no known state: `open` another. */
  read(file: Uint8Array, informationOnly = false): ItkImage | undefined {
    const { module } = this
    const name = INPUT_NAMES[this.pipeline]
    const [stack, exitCode] = [module.stackSave(), process.exitCode]
    this.complaints = ''
    try {
      module._itk_wasm_free_all()
      if (name) module.fs_writeFile(name, file, { canOwn: true })
      else this.putStream(file)
      const args = [...(name ? [name, '0', '1'] : ['0', '0']), '--memory-io']
      const status = module.callMain(informationOnly ? [...args, '--information-only'] : args)
      module.stackRestore(stack)
      if (name) module.fs_unlink(name)
      if (status === 0) return this.output(name ? 1 : 0)
    } catch {
      // ITK's exceptions arrive as bare numbers, and its faults as traps.
    } finally {
      process.exitCode = exitCode
    }
    started.delete(this.pipeline)
    return undefined
  }

  private putStream(bytes: Uint8Array): void {
    const { module } = this
    const address = module._itk_wasm_input_array_alloc(0, 0, 0, bytes.length) >>> 0
    module.HEAPU8.set(bytes, address)
    const json = Buffer.from(
      JSON.stringify({ size: bytes.length, data: `data:application/vnd.itk.address,0:${address}` })
    )
    const jsonAddress = module._itk_wasm_input_json_alloc(0, 0, json.length) >>> 0
    module.HEAPU8.set(json, jsonAddress)
  }

  private output(index: number): ItkImage {
    const { module } = this
    const view = (address: number, length: number): Uint8Array =>
      new Uint8Array(module.HEAPU8.buffer, address >>> 0, length >>> 0)
    const part = (n: number): Uint8Array =>
      view(module._itk_wasm_output_array_address(0, index, n), module._itk_wasm_output_array_size(0, index, n))
    const json = view(module._itk_wasm_output_json_address(0, index), module._itk_wasm_output_json_size(0, index))
    const direction = [...new Float64Array(part(1).slice().buffer)]
    return { ...JSON.parse(new TextDecoder().decode(json)), direction, bytes: part(0) }
  }
}
