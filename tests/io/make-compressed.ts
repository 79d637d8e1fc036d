// Writes fixtures/compressed/ again, with DCMTK's and GDCM's encoders: npx tsx tests/io/make-compressed.ts
import { execFileSync } from 'node:child_process'
import { renameSync, writeFileSync } from 'node:fs'
import { COMPRESSED, compressedPath } from './compressed-cases'
import { dicomFile } from './dicom-encoding'

for (const [name, { file }, command] of COMPRESSED) {
  const path = compressedPath(name)
  writeFileSync(path, dicomFile(file))
  const [program, ...options] = command.split(' ')
  execFileSync(program, [...options, path, `${path}.new`])
  renameSync(`${path}.new`, path)
}
