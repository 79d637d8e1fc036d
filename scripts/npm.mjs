// Runs npm without a shell, and installs the checkout's dependencies when they are missing or out of date.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

/** An outer npm passes its settings down. These would send an inner install elsewhere, or make it do nothing. */
const OUTER_SETTINGS = /^npm_config_(global|location|prefix|local_prefix|dry_run|omit|production|json|allow_scripts)$/i

const readJson = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined)

/** Runs npm in `folder`, with its output on stderr, and throws if it fails. */
export function npm(folder, args) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_SETTINGS.test(name)))
  const options = { cwd: folder, env, stdio: ['ignore', 2, 2] }
  const script = process.env.npm_execpath
  // Outside `npm run`, it is found on the PATH, where Windows has only a batch file.
  const { status } = script?.endsWith('npm-cli.js')
    ? spawnSync(process.execPath, [script, ...args], options)
    : spawnSync('npm', args, { ...options, shell: process.platform === 'win32' })
  if (status !== 0)
    throw new Error(`"npm ${args[0]}" failed. Check that the npm registry can be reached, and try again.`)
}

function isInstalled(folder) {
  const { packages } = readJson(join(folder, 'package-lock.json'))
  const wanted = Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies })
  const versionOf = (name) => readJson(join(folder, 'node_modules', name, 'package.json'))?.version
  // npm writes this file last, so an interrupted install lacks it.
  const finished = existsSync(join(folder, 'node_modules', '.package-lock.json'))
  return finished && wanted.every((name) => versionOf(name) === packages[`node_modules/${name}`].version)
}

/** Installs what the lock file in `folder` names. No dependency needs its install script. */
export function ensureInstalled(folder = root) {
  if (isInstalled(folder)) return
  console.error('Installing the dependencies')
  npm(folder, ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'])
}
