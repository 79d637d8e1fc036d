// Unpacks the Chromium in @sparticuz/chromium, with its WebGL driver, libraries and fonts, into the temporary folder.
import { writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { inflate } from './node_modules/@sparticuz/chromium/build/esm/lambdafs.js'

for (const archive of ['chromium.br', 'swiftshader.tar.br', 'al2023.tar.br', 'fonts.tar.br']) {
  await inflate(fileURLToPath(new URL(`node_modules/@sparticuz/chromium/bin/${archive}`, import.meta.url)))
}

// The system's fonts where it has any, and the package's own in any case.
const fonts = '<include ignore_missing="yes">/etc/fonts/fonts.conf</include><dir prefix="relative">fonts</dir>'
writeFileSync(
  join(tmpdir(), 'fonts.conf'),
  `<fontconfig>${fonts}<cachedir prefix="xdg">fontconfig</cachedir></fontconfig>`
)
