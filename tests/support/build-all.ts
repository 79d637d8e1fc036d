import { execFileSync } from 'node:child_process'
import { ensureChromium } from '../../scripts/browser/chromium.mjs'

export default function setup() {
  // Here, so that test files that run side by side do not each install one.
  ensureChromium()
  execFileSync(process.execPath, ['scripts/build.mjs'], { stdio: 'inherit' })
}
