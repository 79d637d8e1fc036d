// Builds the parts whose sources have changed: `node scripts/build.mjs [main] [renderer]`, both by default.
// The kernels always come first, since a stale one would give wrong numbers beside new code.
import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

const CONFIG = ['package.json', 'package-lock.json', 'electron.vite.config.ts', 'scripts/copy-codecs.mjs', 'resources']
const ELECTRON_VITE = [
  'node_modules/electron-vite/bin/electron-vite.js',
  'build',
  '--logLevel=warn',
  '--ignoreConfigWarning'
]
const PARTS = {
  kernel: {
    sources: [
      'src/shared/distance/tiles/kernel',
      'src/shared/vessel/shape/kernel',
      'src/main/io/exports/volumes/gzip/kernel',
      'scripts/build-kernel.mjs'
    ],
    run: ['scripts/build-kernel.mjs']
  },
  main: { sources: ['src/shared', 'src/main', ...CONFIG], run: ELECTRON_VITE },
  renderer: { sources: ['src/shared', 'src/renderer', ...CONFIG], run: ELECTRON_VITE }
}

function filesIn(path) {
  if (!existsSync(path)) return []
  return statSync(path).isFile() ? [path] : readdirSync(path).flatMap((name) => filesIn(join(path, name)))
}

function digest(sources) {
  const hash = createHash('sha256')
  for (const file of sources.flatMap(filesIn)) hash.update(file).update(readFileSync(file))
  return hash.digest('hex')
}

const asked = process.argv.slice(2)
for (const [name, { sources, run }] of Object.entries(PARTS)) {
  if (name !== 'kernel' && asked.length > 0 && !asked.includes(name)) continue
  const stamp = join('out', name, '.sources')
  const current = digest(sources)
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === current) continue
  console.error(`Building the ${name}`)
  mkdirSync(join('out', name), { recursive: true })
  // The test runner sets NODE_ENV, which would make this a development build.
  const env = { ...process.env, NODE_ENV: 'production', GREYWAY_BUILD_PART: name }
  try {
    execFileSync(process.execPath, run, { stdio: ['ignore', 2, 2], env })
  } catch {
    process.exit(1)
  }
  writeFileSync(stamp, current)
}
