// Puts itk-wasm's readers in out/main/codecs/. With them there, and all else bundled, the built package needs no
// node_modules: it installs offline, and carries only the readers that it uses.
import { readFileSync } from 'node:fs'
import { ZSTDDecoder } from '@thewtex/zstddec'

const IMAGE_FORMATS = ['gdcm', 'nifti', 'nrrd', 'meta', 'vtk', 'mgh', 'gipl', 'minc', 'png', 'tiff']
const PIPELINES = [
  ...IMAGE_FORMATS.map((format) => [format, `image-io/dist/pipelines/${format}-read-image`]),
  ['htj2k', 'htj2k/dist/pipelines/decode']
]

/** A Vite plugin. The WebAssembly is unpacked here, so that no command spends its time on that. */
export const copyCodecs = {
  name: 'copy-codecs',
  async generateBundle() {
    const emit = (name, source) => this.emitFile({ type: 'asset', fileName: `codecs/${name}`, source })
    const zstd = new ZSTDDecoder()
    await zstd.init()
    for (const [name, path] of PIPELINES) {
      emit(`${name}.js`, readFileSync(`node_modules/@itk-wasm/${path}.js`))
      emit(`${name}.wasm`, zstd.decode(new Uint8Array(readFileSync(`node_modules/@itk-wasm/${path}.wasm.zst`))))
    }
    emit('LICENCE-itk-wasm.txt', readFileSync('node_modules/@itk-wasm/image-io/LICENSE'))
    emit('THIRD-PARTY-LICENCES.md', readFileSync('resources/codec-licences.md'))
  }
}
