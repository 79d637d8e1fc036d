// Compiles the AssemblyScript kernels into out/kernel/: each once for shared memory, and once for where there is none.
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
const KERNELS = { tiles: 'src/shared/distance/tiles/kernel/index.ts', shape: 'src/shared/vessel/shape/kernel/index.ts' }
const VARIANTS = {
  '.wasm': [],
  '-shared.wasm': ['--sharedMemory', '--maximumMemory', '65536']
}

for (const [name, entry] of Object.entries(KERNELS)) {
  for (const [ending, flags] of Object.entries(VARIANTS)) {
    const args = [entry, '--outFile', `out/kernel/${name}${ending}`, ...COMMON, ...flags]
    const { error } = await asc.main(args, { stderr: process.stderr, transforms: [inlineHelpers] })
    if (error) throw error
  }
}
