import type { DesktopBridge } from '../../shared/protocol/host'
import type { Host } from './host-interface'

/** Only plain data may cross the context bridge, and Vue's proxies are not. */
const plain = <T>(value: T): T => JSON.parse(JSON.stringify(value)) as T

export function desktopHost(bridge: DesktopBridge<File>): Host {
  return {
    kind: 'desktop',
    pick: (request) => bridge.pick(plain(request)),
    adoptDropped: (data) => bridge.adoptDropped([...data.files]),
    async save(request, write, again) {
      const target = again ?? (await bridge.pickTarget(plain(request)))
      if (target) await write(target)
      return target
    },
    setUnsaved: bridge.setUnsaved,
    onCommand: bridge.onCommand,
    onOpen: bridge.onOpen
  }
}
