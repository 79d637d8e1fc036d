import { existsSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

function findPackageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url))
  while (!existsSync(join(folder, 'package.json')) && dirname(folder) !== folder) folder = dirname(folder)
  return folder
}

/** The folder with `package.json`, whether this runs from the source, the build or an installed copy. */
export const packageRoot = findPackageRoot()

/** A file under `out/`. A packaged app keeps that folder outside its archive, where threads can load from it. */
export function builtFile(...parts: string[]): string {
  return join(packageRoot, 'out', ...parts).replace(`${sep}app.asar${sep}`, `${sep}app.asar.unpacked${sep}`)
}

/** The script built from `src/main/.../NAME.entry.ts`, to start as a process or a thread. */
export function builtEntry(name: string): string {
  return builtFile('main', `${name}.js`)
}
