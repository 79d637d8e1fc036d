// Another version of Greyway, for a suite to measure in the same run.
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { packageRoot } from '../src/main/paths'
import { progress, runProgram, type Build } from './frame'

function lockedVersions(root: string): Record<string, { version?: string }> {
  const lock = readFileSync(join(root, 'package-lock.json'), 'utf8')
  return (JSON.parse(lock) as { packages: ReturnType<typeof lockedVersions> }).packages
}

function canShareModules(root: string): boolean {
  const ours = lockedVersions(packageRoot)
  return Object.entries(lockedVersions(root)).every(([path, { version }]) => !path || ours[path]?.version === version)
}

/** Builds a commit within `folder`. The path of a checkout that is already built is taken as it is. */
export function buildOf(commitOrCheckout: string, folder: string): Build {
  if (existsSync(join(commitOrCheckout, 'out', 'main', 'greyway.js'))) {
    const root = resolve(commitOrCheckout)
    return { name: basename(root), root }
  }
  const git = (...args: string[]): string => runProgram('git', ['-C', packageRoot, ...args]).stdout.trim()
  const name = git('rev-parse', '--short', '--verify', '--end-of-options', `${commitOrCheckout}^{commit}`)
  progress(`building ${name}`)
  const [root, archive] = [join(folder, name), join(folder, `${name}.tar`)]
  mkdirSync(root)
  git('archive', '--output', archive, name)
  runProgram('tar', ['-xf', archive, '-C', root])
  if (canShareModules(root)) symlinkSync(join(packageRoot, 'node_modules'), join(root, 'node_modules'), 'junction')
  else runProgram('npm', ['ci', '--ignore-scripts', '--prefix', root])
  runProgram(process.execPath, [join(root, 'scripts', 'build.mjs'), 'kernel', 'main'])
  return { name, root }
}
