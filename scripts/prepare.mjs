// npm runs this after `npm ci`, before `npm pack`, and when it installs Greyway from a git address.
import { install, node } from './steps.mjs'

install()
node('scripts/build.mjs')
