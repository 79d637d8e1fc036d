// `npx tsx scripts/start-packaged.ts PROGRAM`: starts a packaged app as users do, with its sandbox and fuses, and has it
// open a scan. Playwright cannot: it needs the inspector, which a fuse turns off, and it turns off the sandbox.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { ANNOUNCE_SWITCH, launchArguments } from '../src/main/desktop/command-line'
import { runDesktop } from '../src/main/desktop/launch'
import { builtEntry } from '../src/main/paths'

const LIMIT_MS = 120_000
const POLL_MS = 200

const folder = mkdtempSync(join(tmpdir(), 'greyway-packaged-'))
const scan = join(folder, 'the sample.nii.gz')
execFileSync(process.execPath, [builtEntry('greyway'), 'sample', scan], { stdio: ['ignore', 'ignore', 'inherit'] })
process.env.GREYWAY_DATA_DIR = folder

// A scan becomes a recent file only once the page has asked for it, and the solver has read it.
const hasOpened = (): boolean => existsSync(join(folder, 'recent.json'))
const done = new AbortController()
const deadline = Date.now() + LIMIT_MS
const watch = setInterval(() => (hasOpened() || Date.now() > deadline) && done.abort(), POLL_MS)
const args = [ANNOUNCE_SWITCH, ...launchArguments(scan, {})]
const outcome = await runDesktop(resolve(process.argv[2]), args, { signal: done.signal })
clearInterval(watch)

const fault = !outcome.ran ? outcome.reason : hasOpened() ? undefined : 'it did not open the scan'
rmSync(folder, { recursive: true, force: true, maxRetries: 10 })
if (fault) console.error(`error: the packaged app failed: ${fault}.`)
else console.log('The packaged app started, and opened a scan.')
process.exitCode = fault ? 1 : 0
