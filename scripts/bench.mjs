// `npm run bench [-- SUITE] [--quick] [--beside COMMIT]`: installs and builds what the benchmarks need, and runs one suite.
import { install, node } from './steps.mjs'

install()
node('scripts/build.mjs', 'main')
node('node_modules/tsx/dist/cli.mjs', 'bench/run.ts', ...process.argv.slice(2))
