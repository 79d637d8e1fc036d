// The steps that the other scripts are made of. They need nothing but Node.
import { spawnSync } from 'node:child_process'
import { ensureInstalled, root } from './npm.mjs'

export function stop(message) {
  console.error(`error: ${message}`)
  process.exit(1)
}

/** Runs a script of the checkout to its end. If it fails, so does this process. */
export function node(script, ...args) {
  const { status } = spawnSync(process.execPath, [script, ...args], { cwd: root, stdio: 'inherit' })
  if (status !== 0) process.exit(status ?? 1)
}

/** Takes a fresh clone, or one that has changed since, to installed dependencies. */
export function install(folder = root) {
  const [major, minor] = process.versions.node.split('.').map(Number)
  if (!(major === 20 ? minor >= 19 : major === 22 ? minor >= 12 : major > 22)) {
    stop(`Greyway needs Node 20.19, or 22.12 or later, and this is ${process.version}. Get it from https://nodejs.org.`)
  }
  try {
    ensureInstalled(folder)
  } catch (error) {
    stop(error.message)
  }
}
