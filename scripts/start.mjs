// `npm start [-- ARGUMENTS]`: installs, builds, and runs `greyway ARGUMENTS`, which by default opens the app.
import { install, node } from './steps.mjs'

const COMMANDS_WITHOUT_WINDOW = ['sample', 'info', 'convert', 'distance', 'route', 'compare', 'help']
const OPTIONS_WITHOUT_WINDOW = /^(--browser|--no-open|--port(=.*)?|--help|-h|--version|-V)$/

install()
node('scripts/build.mjs')

const args = process.argv.slice(2)
if (!COMMANDS_WITHOUT_WINDOW.includes(args[0]) && !args.some((arg) => OPTIONS_WITHOUT_WINDOW.test(arg))) {
  node('out/main/fetch-electron.js')
}

// npm moves to the checkout, but the user's paths start where the user is.
process.chdir(process.env.INIT_CWD ?? '.')
await import('../out/main/greyway.js')
