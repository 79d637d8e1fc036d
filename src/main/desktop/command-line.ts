import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { z } from 'zod'
import { scanSelectionSchema, type ScanSelection } from '../../shared/protocol/scan'

/** What to open at start, by absolute paths. A second launch hands this to the first. */
export const launchSchema = z.object({ paths: z.array(z.string()), selection: scanSelectionSchema })
export type Launch = z.infer<typeof launchSchema>

const SELECTION = '--selection='

/** With this switch, the app prints `STARTED_LINE` on stdout once its page has loaded. */
export const ANNOUNCE_SWITCH = '--announce'
export const STARTED_LINE = 'Greyway has started.'

/** The arguments that make the desktop app open `path`. */
export function launchArguments(path: string | undefined, selection: ScanSelection): string[] {
  return path === undefined ? [] : [SELECTION + JSON.stringify(selection), resolve(path)]
}

/**
 * Reads the process's arguments, among which Chromium has its own switches. Run from a checkout (`defaultApp`), the
 * first plain argument is the app's folder. Linux file managers may give `file:` addresses.
 */
export function parseLaunch(argv: readonly string[], defaultApp: boolean): Launch {
  const plain = argv.slice(1).filter((argument) => !argument.startsWith('-'))
  const selection = argv.find((argument) => argument.startsWith(SELECTION))?.slice(SELECTION.length)
  return launchSchema.parse({
    paths: plain
      .slice(defaultApp ? 1 : 0)
      .map((path) => (path.startsWith('file://') ? fileURLToPath(path) : resolve(path))),
    selection: JSON.parse(selection ?? '{}')
  })
}
