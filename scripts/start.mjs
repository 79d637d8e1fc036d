// `npm start [-- ARGUMENTS]`: installs, builds, and runs `greyway ARGUMENTS`, which by default opens the app.
import { wantsDesktop, withSwallowedOptions } from './start-arguments.mjs'
import { install, node } from './steps.mjs'

install()
node('scripts/build.mjs')

const args = withSwallowedOptions(process.argv.slice(2), process.env)
process.argv.splice(2, Infinity, ...args)
if (wantsDesktop(args)) node('out/main/fetch-electron.js')

// npm moves to the checkout, but the user's paths start where the user is.
process.chdir(process.env.INIT_CWD ?? '.')
await import('../out/main/greyway.js')
