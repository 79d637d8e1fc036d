import { chromium } from 'playwright-core'
import { ensureChromium } from '../../scripts/browser/chromium.mjs'

/** WebGL without a graphics card. */
export const SOFTWARE_WEBGL = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader']

export function launchChromium() {
  return chromium.launch({ ...ensureChromium(), args: [...SOFTWARE_WEBGL, '--disable-quic'] })
}
