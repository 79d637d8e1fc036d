// `npm run dist [-- OPTIONS]`: makes this system's installers in dist/. The options go to electron-builder.
import { join } from 'node:path'
import { root } from './npm.mjs'
import { install, node } from './steps.mjs'

install()
install(join(root, 'packaging'))
node('scripts/build.mjs')
const config = ['--config', 'packaging/electron-builder.yml', '--publish', 'never']
node('packaging/node_modules/electron-builder/cli.js', ...config, ...process.argv.slice(2))
