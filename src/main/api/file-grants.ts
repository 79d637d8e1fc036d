import { randomUUID } from 'node:crypto'
import { basename, resolve } from 'node:path'
import { InputError } from '../../shared/errors'
import type { FileRef } from '../../shared/protocol/files'

export interface Grant {
  readonly paths: readonly string[]
  /** An upload, a download or a draft: its path is not one that the user knows. */
  readonly temporary?: boolean
  /** For a path that a case file named: it opens only as the scan with this fingerprint. */
  readonly fingerprint?: string
}

/** The files that the user has chosen. The page knows them by id alone, so it can reach no others. */
export class FileGrants {
  private readonly sources = new Map<string, Grant>()
  private readonly targets = new Map<string, Grant>()

  /** Lets the page read a file, a folder, or several files as one. */
  grant(paths: readonly string[], terms: Omit<Grant, 'paths'> = {}): FileRef {
    return add(this.sources, { ...terms, paths: paths.map((path) => resolve(path)) })
  }

  /** Lets the page write one file. */
  grantTarget(path: string, terms: Pick<Grant, 'temporary'> = {}): FileRef {
    return add(this.targets, { ...terms, paths: [resolve(path)] })
  }

  source(id: string): Grant {
    return this.sources.get(id) ?? unknownFile()
  }

  /** A path that a case named has proved to hold its scan, so other frames and parts of it may be read too. */
  trust(id: string): void {
    this.sources.set(id, { ...this.source(id), fingerprint: undefined })
  }

  target(id: string): Grant {
    return this.targets.get(id) ?? unknownFile()
  }
}

function add(grants: Map<string, Grant>, grant: Grant): FileRef {
  const id = randomUUID()
  grants.set(id, grant)
  return { id, name: nameOf(grant) }
}

export function nameOf({ paths }: Grant): string {
  return basename(paths[0]) + (paths.length > 1 ? ` and ${paths.length - 1} more` : '')
}

function unknownFile(): never {
  throw new InputError('Greyway has not been given that file. Choose it again.')
}
