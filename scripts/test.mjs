// `npm test [-- FILTERS]`: installs what the tests need, and hands its arguments to Vitest, which builds the app.
import { install, node } from './steps.mjs'

install()
node('node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2))
