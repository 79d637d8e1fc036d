import { chromium } from 'playwright-core'
import { ensureChromium } from '../../scripts/browser/chromium.mjs'

/** WebGL without a graphics card. */
export const SOFTWARE_WEBGL = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader']

/** On emulated graphics, Chromium's own software drawing of the page is several times cheaper. */
const SOFTWARE_PAGE = ['--disable-gpu-compositing', '--disable-gpu-rasterization', '--disable-accelerated-2d-canvas']

export function launchChromium() {
  return chromium.launch({ ...ensureChromium(), args: [...SOFTWARE_WEBGL, ...SOFTWARE_PAGE, '--disable-quic'] })
}
