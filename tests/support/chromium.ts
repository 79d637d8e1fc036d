import { chromium } from 'playwright-core'

const FLAGS = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-quic']

export function launchChromium() {
  return chromium.launch({ executablePath: process.env.GREYWAY_CHROMIUM ?? '/usr/bin/chromium', args: FLAGS })
}
