// `node scripts/apparmor.mjs [PROGRAM]`: prints an AppArmor profile that lets one program, by default this clone's
// Electron, start Chromium's sandbox on Ubuntu 24.04. It goes by the path, so it outlasts `npm ci`.
import { createHash } from 'node:crypto'
import { existsSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './npm.mjs'
import { stop } from './steps.mjs'

const given = process.argv[2] ?? join(root, 'node_modules', 'electron', 'dist', 'electron')
if (!existsSync(given)) stop(`${given} was not found. Run "npm start" once, or name the program.`)
// AppArmor sees the path with its links resolved, and reads it as a pattern.
const path = realpathSync(given)
const pattern = path.replace(/[\\"*?[\]{}^]/g, '\\$&')
const name = `greyway-${createHash('sha256').update(path).digest('hex').slice(0, 8)}`

console.log(`abi <abi/4.0>,
include <tunables/global>

profile ${name} "${pattern}" flags=(unconfined) {
  userns,
}`)
