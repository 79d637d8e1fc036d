import type { Component } from 'vue'
import type { MenuCommand } from '../../shared/protocol/host'
import AboutDialog from '../dialogs/AboutDialog.vue'
import CompareDialog from '../dialogs/CompareDialog.vue'
import ExportDialog from '../dialogs/ExportDialog.vue'
import ScanDialog from '../dialogs/ScanDialog.vue'
import ShortcutsDialog from '../dialogs/ShortcutsDialog.vue'
import { useActivityStore } from '../stores/activity'
import { CASE_FILTER, useCaseStore } from '../stores/case'
import { useDialogsStore } from '../stores/dialogs'
import { useScanStore } from '../stores/scan'
import { useToolStore, type Tool } from '../stores/tool'
import { useViewStore } from '../stores/view'
import { useWorkStore } from '../stores/work'
import { importPoints } from './import'
import { openFile } from './open'
import { closeScan, openScan } from './open-scan'
import { pick, SCAN_FILES, SCAN_FOLDER } from './pick'
import { chooseTool, TOOL_IDS, TOOLS } from './tools'

export interface Command {
  title: string
  /** As `keyOf` spells them. The first is the one shown. */
  keys?: string[]
  /** It can run with no scan open. */
  anyTime?: boolean
  run(): unknown
}

export type CommandId = MenuCommand | `tool-${Tool}` | 'scan-details' | 'delete' | 'escape' | 'smaller' | 'larger'

const showing = (dialog: Component, props?: () => object) => () => useDialogsStore().show(dialog, props?.())

const toolCommands = Object.fromEntries(
  TOOL_IDS.map((id) => [
    `tool-${id}`,
    {
      title: `${TOOLS[id].title}: ${TOOLS[id].purpose.toLowerCase()}`,
      keys: [TOOLS[id].key],
      run: () => chooseTool(id)
    }
  ])
) as Record<`tool-${Tool}`, Command & { keys: string[]; run(): void }>

/** All that a menu, a button or a key can ask for. */
export const COMMANDS: Record<CommandId, Command> = {
  'open-files': {
    title: 'Open a scan…',
    keys: ['Ctrl+O'],
    anyTime: true,
    run: async () => openFile(await pick(SCAN_FILES))
  },
  'open-folder': {
    title: 'Open a DICOM folder…',
    keys: ['Ctrl+Shift+O'],
    anyTime: true,
    run: async () => openFile(await pick(SCAN_FOLDER))
  },
  'open-sample': { title: 'Open the sample', anyTime: true, run: () => openScan({ source: 'sample', selection: {} }) },
  'open-case': {
    title: 'Open a case…',
    anyTime: true,
    run: async () => openFile(await pick({ title: 'Open a case', kind: 'file', filters: [CASE_FILTER] }))
  },
  'save-case': { title: 'Save the case', keys: ['Ctrl+S'], run: () => useCaseStore().save() },
  'save-case-as': { title: 'Save the case as…', keys: ['Ctrl+Shift+S'], run: () => useCaseStore().save(true) },
  'discard-work': { title: 'Close without saving', anyTime: true, run: () => useCaseStore().discard() },
  'import-points': { title: 'Import points or labels…', run: () => importPoints() },
  export: { title: 'Export…', keys: ['Ctrl+E'], run: showing(ExportDialog) },
  'scan-details': { title: 'Scan details…', keys: ['I'], run: showing(ScanDialog) },
  'close-scan': { title: 'Close the scan', run: closeScan },
  undo: { title: 'Undo', keys: ['Ctrl+Z'], run: () => useWorkStore().undo() },
  redo: { title: 'Redo', keys: ['Ctrl+Shift+Z', 'Ctrl+Y'], run: () => useWorkStore().redo() },
  ...toolCommands,
  smaller: { title: 'Smaller brush', keys: ['['], run: () => useToolStore().resizeBrush(-1) },
  larger: { title: 'Larger brush', keys: [']'], run: () => useToolStore().resizeBrush(1) },
  delete: { title: 'Delete the selected point', keys: ['Delete', 'Backspace'], run: () => useToolStore().remove() },
  escape: {
    title: 'Put the tool down',
    keys: ['Escape'],
    run: () => {
      useToolStore().select(null)
      chooseTool('navigate')
    }
  },
  'reset-views': { title: 'Reset the views', keys: ['Shift+R'], run: () => useViewStore().reset() },
  compare: { title: 'Compare the paper’s methods…', anyTime: true, run: showing(CompareDialog) },
  shortcuts: {
    title: 'Keys and mouse',
    keys: ['F1', '?'],
    anyTime: true,
    run: showing(ShortcutsDialog, () => ({ commands: Object.values(COMMANDS) }))
  },
  about: { title: 'About Greyway', anyTime: true, run: showing(AboutDialog) }
}

export const canRun = (id: CommandId): boolean => !!COMMANDS[id].anyTime || useScanStore().info !== null

export async function runCommand(id: CommandId): Promise<void> {
  if (canRun(id)) await COMMANDS[id].run()
  else useActivityStore().tell('warning', 'Open a scan first')
}
