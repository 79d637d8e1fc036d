import { packageRoot } from '../paths'
import { fetchElectronBinary } from './fetch-binary'

fetchElectronBinary(packageRoot, console.error)
