import type { Image } from 'itk-wasm'
import { builtFile } from '../../../paths'

/**
 * Runs one of itk-wasm's readers on bytes in memory, so that it sees no file of the user's. Gives undefined if it
 * cannot read them. For decoding threads only: on failure, itk-wasm prints to stdout and sets the exit code.
 */
export async function readWithItk(reader: 'png' | 'gdcm', bytes: Uint8Array): Promise<Image | undefined> {
  const { InterfaceTypes, runPipelineNode } = await import('itk-wasm')
  const path = `input.${reader === 'gdcm' ? 'dcm' : reader}`
  const result = await runPipelineNode(
    builtFile('main', 'codecs', `${reader}-read-image`),
    [path, '0', '1', '--memory-io'],
    [{ type: InterfaceTypes.JsonCompatible }, { type: InterfaceTypes.Image }],
    [{ type: InterfaceTypes.BinaryFile, data: { path, data: bytes } }]
  ).catch((error: unknown) => {
    // A system error means that itk-wasm itself is missing, which is no fault of the input.
    if (error instanceof Error && 'code' in error) throw error
    return undefined
  })
  return result?.returnValue === 0 && result.outputs[0]?.data ? (result.outputs[1]?.data as Image) : undefined
}
