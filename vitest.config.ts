import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

/** `unit` and `app` need nothing but the checkout. `scans` reads real scans from ../shared. `package` installs copies. */
function project(name: string, include: string[], setup: string, exclude: string[] = []) {
  return {
    test: {
      name,
      include,
      exclude,
      globalSetup: setup,
      testTimeout: 180_000,
      hookTimeout: 180_000,
      expect: { poll: { timeout: 60_000 } }
    }
  }
}

export default defineConfig({
  test: {
    // Most tests wait on other processes for much of their time, so no core is kept back.
    maxWorkers: Math.min(availableParallelism(), 4),
    projects: [
      project('unit', ['tests/**/*.test.ts'], 'tests/support/build-main.ts', ['tests/{app,scans,package}/**']),
      project('app', ['tests/app/**/*.test.ts'], 'tests/support/build-all.ts'),
      project('package', ['tests/package/*.test.ts'], 'tests/support/build-all.ts'),
      project('scans', ['tests/scans/**/*.test.ts'], 'tests/support/build-main.ts', ['tests/scans/app/**']),
      project('scans-app', ['tests/scans/app/**/*.test.ts'], 'tests/support/build-all.ts')
    ]
  }
})
