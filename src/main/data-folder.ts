import { homedir } from 'node:os'
import { join } from 'node:path'

/** Where autosaved work and the list of recent files are kept. The desktop app and browser mode share it. */
export function dataFolder(): string {
  const { GREYWAY_DATA_DIR, LOCALAPPDATA, XDG_STATE_HOME } = process.env
  if (GREYWAY_DATA_DIR) return GREYWAY_DATA_DIR
  if (process.platform === 'win32') return join(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'Greyway')
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Greyway')
  return join(XDG_STATE_HOME || join(homedir(), '.local', 'state'), 'greyway')
}
