// Puts the WebAssembly image decoders in out/main/codecs/. With them there, and all else bundled, the built package
// needs no node_modules: it installs offline, and carries only the few decoders that it uses.
import { readFileSync } from 'node:fs'

const itkReader = (format) =>
  ['js', 'wasm.zst'].map((ending) => [
    `${format}-read-image.${ending}`,
    `node_modules/@itk-wasm/image-io/dist/pipelines/${format}-read-image.${ending}`
  ])

/** Their scripts are CommonJS, and look for the .wasm file beside them. */
const cornerstoneDecoder = (codec) => [
  [`${codec}.cjs`, `node_modules/@cornerstonejs/codec-${codec}/dist/${codec}wasm_decode.js`],
  [`${codec}wasm_decode.wasm`, `node_modules/@cornerstonejs/codec-${codec}/dist/${codec}wasm_decode.wasm`]
]

const FILES = [
  ...['png', 'gdcm'].flatMap(itkReader),
  ...['openjpeg', 'charls'].flatMap(cornerstoneDecoder),
  ['LICENCE-itk-wasm.txt', 'node_modules/@itk-wasm/image-io/LICENSE'],
  ['LICENCE-cornerstone.txt', 'node_modules/@cornerstonejs/codec-charls/LICENSE'],
  ['THIRD-PARTY-LICENCES.md', 'resources/codec-licences.md']
]

/** A Vite plugin. */
export const copyCodecs = {
  name: 'copy-codecs',
  generateBundle() {
    for (const [name, path] of FILES)
      this.emitFile({ type: 'asset', fileName: `codecs/${name}`, source: readFileSync(path) })
  }
}
