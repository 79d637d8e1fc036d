import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { packageRoot } from '../../src/main/paths'

/** The program that docs/library.md shows. */
export const libraryExample = /```js\n(.*?)```/s.exec(readFileSync(join(packageRoot, 'docs', 'library.md'), 'utf8'))![1]
