import { contextBridge, ipcRenderer, webUtils } from 'electron'
import type { DesktopBridge, MenuCommand } from '../../shared/protocol/host'
import type { Openable } from '../../shared/protocol/start'
import { CHANNELS } from './channels'

// The page gets neither `ipcRenderer`, nor its events, nor a way to name a path: a dropped file's path comes from Electron.
const bridge: DesktopBridge<File> = {
  pick: (request) => ipcRenderer.invoke(CHANNELS.pick, request),
  pickTarget: (request) => ipcRenderer.invoke(CHANNELS.pickTarget, request),
  adoptDropped(files) {
    const paths = files.map((file) => webUtils.getPathForFile(file)).filter((path) => path !== '')
    return ipcRenderer.invoke(CHANNELS.adopt, paths)
  },
  setUnsaved: (unsaved) => ipcRenderer.send(CHANNELS.unsaved, unsaved),
  onCommand(listener) {
    ipcRenderer.on(CHANNELS.command, (_event, command: MenuCommand) => listener(command))
  },
  onOpen(listener) {
    ipcRenderer.on(CHANNELS.open, (_event, openable: Openable) => listener(openable))
    ipcRenderer.send(CHANNELS.listening)
  }
}

contextBridge.exposeInMainWorld('greywayDesktop', bridge)
