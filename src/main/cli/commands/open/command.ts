import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Command } from 'commander'
import { InputError } from '../../../../shared/errors'
import type { ScanSelection } from '../../../../shared/protocol/scan'
import type { BrowserModeOptions } from '../../../browser/serve'
import { wholeNumber } from '../../arguments'
import { addScanOptions, selectionIn } from '../../scan-options'
import { printNotices, printText } from '../../terminal'

interface OpenOptions extends ScanSelection {
  browser?: boolean
  open: boolean
  port?: number
}

const EXAMPLES = `
Examples:
  greyway                              the start screen
  greyway scans/aorta.nii.gz           a scan, a DICOM folder or a .greyway case
  greyway open --browser --no-open     serve the window, and print its address`

export function register(program: Command): void {
  const command = program
    .command('open', { isDefault: true })
    .description('open the window (the default command)')
    .argument('[path]', 'a scan, a DICOM folder or a .greyway case')
    .option('--browser', 'serve the window on this machine for a web browser, and print its address')
    .option('--no-open', 'browser mode, without starting a browser')
    .option('--port <n>', 'browser mode, on this port (default: a free one)', wholeNumber(0, 65535))
    .addHelpText('after', EXAMPLES)
    .action(open)
  addScanOptions(command)
}

async function open(given: string | undefined, options: OpenOptions, command: Command): Promise<void> {
  if (given !== undefined && !existsSync(given)) {
    // A bare word is more likely a mistyped command than a file.
    if (/^[a-z]+$/.test(given) && command.parent?.args[0] !== 'open') {
      command.error(`error: '${given}' is neither a command nor a file.`)
    }
    throw new InputError(`${given} was not found. Check the path.`)
  }
  const path = given === undefined ? undefined : resolve(given)
  const selection = selectionIn(options)

  if (!options.browser && options.open && options.port === undefined) {
    const { launchDesktop } = await import('../../../desktop/launch')
    const desktop = await launchDesktop({ path, selection })
    if (desktop.ran) {
      if (desktop.exitCode !== 0) throw new InputError('The desktop app ended with a fault. Try --browser.')
      return
    }
    printNotices([`Using browser mode: ${desktop.reason}`])
  }
  await serveUntilStopped({ port: options.port, launch: path ? { path, selection } : undefined }, options.open)
}

async function serveUntilStopped(options: BrowserModeOptions, startBrowser: boolean): Promise<void> {
  const { serveBrowserMode } = await import('../../../browser/serve')
  const server = await serveBrowserMode(options)
  const stopped = new Promise((stop) => ['SIGINT', 'SIGTERM', 'SIGHUP'].forEach((signal) => process.once(signal, stop)))
  printText(server.url)
  if (process.stderr.isTTY) printNotices(['Greyway runs at that address until you press Ctrl+C.'])
  if (startBrowser) (await import('../../../browser/start-browser')).startBrowser(server.url)
  await stopped
  await server.close()
}
