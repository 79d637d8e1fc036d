import { readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import vuetify from 'vite-plugin-vuetify'
import { copyCodecs } from './scripts/copy-codecs.mjs'

/** Each `src/main/.../NAME.entry.ts` becomes `out/main/NAME.js`. */
const entries = readdirSync('src/main', { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.entry.ts'))
  .map((file) => [basename(file, '.entry.ts'), join('src/main', file)] as const)

/** The licences of the libraries that each bundle contains. */
const license = { fileName: 'THIRD-PARTY-LICENCES.md' }

const main = {
  plugins: [copyCodecs],
  // fflate's build for Node declares `require`, and so does electron-vite in the same chunk, which then cannot load.
  resolve: { alias: [{ find: /^fflate$/, replacement: 'fflate/browser' }] },
  build: { target: 'node20', license, rolldownOptions: { input: Object.fromEntries(entries) } }
}

// A sandboxed preload must be one CommonJS file.
const preload = {
  build: {
    rolldownOptions: {
      input: 'src/main/desktop/preload.ts',
      output: { format: 'cjs', entryFileNames: 'preload.cjs' } as const
    }
  }
}

const renderer = {
  base: './',
  plugins: [vue(), vuetify()],
  // Browser mode shows the same pages in browsers older than Electron's.
  build: {
    target: 'es2022',
    cssTarget: ['chrome111', 'firefox114', 'safari16.4'],
    license,
    minify: true,
    chunkSizeWarningLimit: 4000
  }
}

// scripts/build.mjs names the one part that it wants.
const part = process.env.GREYWAY_BUILD_PART
export default defineConfig({
  ...(part !== 'renderer' && { main, preload }),
  ...(part !== 'main' && { renderer })
})
