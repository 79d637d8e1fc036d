// npm runs this after `npm ci`, before `npm pack`, and when it installs Greyway from a git address.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs'
import { basename, join } from 'node:path'
import { root } from './npm.mjs'
import { install, node } from './steps.mjs'

/**
 * For `npm install --global GIT_URL`, npm runs an inner install in a temporary clone, and leaves that global too. It
 * then puts a link to the clone where the package belongs, and the package is lost with the clone.
 */
function undoLinkToTemporaryClone() {
  const prefix = process.env.npm_config_global_prefix
  if (!prefix || !basename(root).startsWith('git-clone')) return
  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'greyway')
  if (!existsSync(place) || realpathSync(place) !== realpathSync(root)) return
  unlinkSync(place)
  mkdirSync(place)
}

undoLinkToTemporaryClone()
install()
node('scripts/build.mjs')
