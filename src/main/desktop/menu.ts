import { Menu, type MenuItemConstructorOptions as Item } from 'electron'
import type { MenuCommand } from '../../shared/protocol/host'

const SEPARATOR: Item = { type: 'separator' }

/**
 * Sets the native menus. The page handles its own shortcuts, as it must in browser mode, so the menus only show them.
 * macOS cannot be told so, but there a menu gets only the keys that the page has left unhandled.
 */
export function installMenu(send: (command: MenuCommand) => void): void {
  const mac = process.platform === 'darwin'
  const item = (id: MenuCommand, label: string, accelerator?: string): Item => ({
    id,
    label,
    ...(accelerator && { accelerator, registerAccelerator: false }),
    click: () => send(id)
  })
  const file: Item[] = [
    item('open-files', 'Open Scan…', 'CmdOrCtrl+O'),
    item('open-folder', 'Open DICOM Folder…', 'CmdOrCtrl+Shift+O'),
    item('open-case', 'Open Case…'),
    item('open-sample', 'Open the Sample'),
    SEPARATOR,
    item('save-case', 'Save Case', 'CmdOrCtrl+S'),
    item('save-case-as', 'Save Case As…', 'CmdOrCtrl+Shift+S'),
    SEPARATOR,
    item('import-points', 'Import Points…'),
    item('export', 'Export…', 'CmdOrCtrl+E'),
    SEPARATOR,
    item('close-scan', 'Close Scan'),
    { role: mac ? 'close' : 'quit' }
  ]
  const edit: Item[] = [
    item('undo', 'Undo', 'CmdOrCtrl+Z'),
    item('redo', 'Redo', 'CmdOrCtrl+Shift+Z'),
    SEPARATOR,
    { role: 'cut' },
    { role: 'copy' },
    { role: 'paste' },
    { role: 'selectAll' }
  ]
  const view: Item[] = [
    item('reset-views', 'Reset Views'),
    item('compare', 'Compare Methods…'),
    SEPARATOR,
    { role: 'zoomIn', label: 'Larger Text' },
    // The role's own key is Plus, which most keyboards type only with Shift. A hidden item's key still works.
    { role: 'zoomIn', accelerator: 'CmdOrCtrl+=', visible: false },
    { role: 'zoomIn', accelerator: 'CmdOrCtrl+numadd', visible: false },
    { role: 'zoomOut', accelerator: 'CmdOrCtrl+numsub', visible: false },
    { role: 'zoomOut', label: 'Smaller Text' },
    { role: 'resetZoom', label: 'Normal Text' },
    SEPARATOR,
    { role: 'togglefullscreen' }
  ]
  const help: Item[] = [item('shortcuts', 'Keyboard Shortcuts', 'F1'), item('about', 'About Greyway')]
  const menus: Item[] = [
    { label: '&File', submenu: file },
    { label: '&Edit', submenu: edit },
    { label: '&View', submenu: view }
  ]
  if (mac) menus.unshift({ role: 'appMenu' })
  if (mac) menus.push({ role: 'windowMenu' })
  Menu.setApplicationMenu(Menu.buildFromTemplate([...menus, { role: 'help', label: '&Help', submenu: help }]))
}
