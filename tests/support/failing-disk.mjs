// Preloaded into the app and its solver. While the file named by FAILING_DISK exists, no write can be completed, and
// the system's error code is that file's text.
import { existsSync, promises, readFileSync } from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'

const { rename } = promises
promises.rename = async (from, to) => {
  if (!existsSync(process.env.FAILING_DISK)) return rename(from, to)
  const code = readFileSync(process.env.FAILING_DISK, 'utf8')
  throw Object.assign(new Error(code), { code })
}
syncBuiltinESMExports()
