import { useEventListener } from '@vueuse/core'
import { host } from '../api/host'
import { useDialogsStore } from '../stores/dialogs'
import { canRun, COMMANDS, runCommand, type CommandId } from './commands'
import { keyOf } from './keys'
import { openFile } from './open'

const TYPED_IN = 'textarea, [role=combobox], input:not([type=checkbox], [type=radio], [type=range])'
const REPEATING: CommandId[] = ['undo', 'redo', 'smaller', 'larger']

const isTyping = (): boolean => document.activeElement?.matches(TYPED_IN) ?? false
/** A drop-down list takes letters, to find an option, but has no text of its own to undo. */
const isEditingText = (): boolean => isTyping() && !document.activeElement?.closest('.v-select')
const isHistory = (id: CommandId): boolean => id === 'undo' || id === 'redo'

/** Runs commands from the keyboard and the native menus. The page owns every key; the menus only show them. */
export function listenForCommands(): void {
  const dialogs = useDialogsStore()
  const isBusy = (): boolean => dialogs.open.length > 0 || document.querySelector('.v-menu.v-overlay--active') !== null

  function run(id: CommandId): void {
    // A field hands over its text when it loses the focus, and a save or an export must include it.
    if (isTyping() && document.activeElement instanceof HTMLElement) document.activeElement.blur()
    void runCommand(id)
  }

  useEventListener('keydown', (event) => {
    const key = keyOf(event)
    const id = (Object.keys(COMMANDS) as CommandId[]).find((id) => COMMANDS[id].keys?.includes(key))
    if (!id || event.defaultPrevented) return
    const anywhere = (key.startsWith('Ctrl+') && !isHistory(id)) || key === 'F1'
    if (!anywhere && (isBusy() || (isHistory(id) ? isEditingText() : isTyping()))) return
    event.preventDefault()
    if (dialogs.open.length === 0 && canRun(id) && (!event.repeat || REPEATING.includes(id))) run(id)
  })

  host.onCommand((id) => {
    if (isHistory(id) && isEditingText()) return void document.execCommand(id)
    // macOS hands its menus every key that the page leaves alone, such as Cmd+Z in a dialog.
    if (isHistory(id) && isBusy()) return
    dialogs.closeAll()
    run(id)
  })
  host.onOpen(({ file, selection }) => {
    dialogs.closeAll()
    void openFile(file, selection)
  })
}
