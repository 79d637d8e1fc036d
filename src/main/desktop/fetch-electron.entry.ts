import { packageRoot } from '../paths'
import { fetchElectronBinary } from './fetch-binary'

await fetchElectronBinary(packageRoot, console.error)
