import { readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import vuetify from 'vite-plugin-vuetify'

/** Each `src/main/.../NAME.entry.ts` becomes `out/main/NAME.js`. */
const entries = readdirSync('src/main', { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.entry.ts'))
  .map((file) => [basename(file, '.entry.ts'), join('src/main', file)] as const)

const main = {
  build: { target: 'node20', rollupOptions: { input: Object.fromEntries(entries) } }
}

const renderer = {
  base: './',
  plugins: [vue(), vuetify()],
  build: { minify: true, chunkSizeWarningLimit: 4000 }
}

// scripts/build.mjs names the one part that it wants.
const part = process.env.GREYWAY_BUILD_PART
export default defineConfig({
  ...(part !== 'renderer' && { main }),
  ...(part !== 'main' && { renderer })
})
