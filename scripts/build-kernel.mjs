// Compiles the AssemblyScript kernels into out/kernel/: each for plain memory, and those with threads for shared memory too.
import asc from 'assemblyscript/asc'
import { Node, NodeKind } from 'assemblyscript'

/** Inlines every function but those of the entry file. `@inline` would do it, but is not valid TypeScript. */
const inlineHelpers = {
  afterParse(parser) {
    for (const source of parser.sources.filter(({ isLibrary, simplePath }) => !isLibrary && simplePath !== 'index')) {
      for (const statement of source.statements.filter(({ kind }) => kind === NodeKind.FunctionDeclaration)) {
        const { range } = statement
        statement.decorators = [Node.createDecorator(Node.createIdentifierExpression('inline', range), null, range)]
      }
    }
  }
}

const COMMON = [
  '-O3',
  '--runtime',
  'stub',
  '--noAssert',
  '--importMemory',
  '--noExportMemory',
  '--enable',
  'simd,threads'
]
const PLAIN = { '.wasm': [] }
const THREADED = { ...PLAIN, '-shared.wasm': ['--sharedMemory', '--maximumMemory', '65536'] }
const KERNELS = {
  tiles: ['src/shared/distance/tiles/kernel/index.ts', THREADED],
  shape: ['src/shared/vessel/shape/kernel/index.ts', THREADED],
  deflate: ['src/main/io/exports/volumes/gzip/kernel/index.ts', PLAIN]
}

for (const [name, [entry, variants]] of Object.entries(KERNELS)) {
  for (const [ending, flags] of Object.entries(variants)) {
    const args = [entry, '--outFile', `out/kernel/${name}${ending}`, ...COMMON, ...flags]
    const { error } = await asc.main(args, { stderr: process.stderr, transforms: [inlineHelpers] })
    if (error) throw error
  }
}
