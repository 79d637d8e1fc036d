import { expect, test } from 'vitest'
import { fingerprintOf } from '../../src/main/io/cases/fingerprint'
import { readScan } from '../../src/main/io/scans/read-scan'
import released from '../fixtures/cases/version-1/fingerprints.json'
import { sharedPath } from '../support/folders'

// A case knows its scan by this alone. A reader that gives other voxels for a file parts every saved case from it.
test.each(released)(
  '$path has the fingerprint that the first release gave it',
  async ({ path, series, startsWith }) => {
    const { volume } = await readScan([sharedPath('scans', path)], { series })
    expect(fingerprintOf(volume).slice(0, startsWith.length)).toBe(startsWith)
  }
)
