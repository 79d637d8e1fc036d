import { openedCaseSchema, scanWhereaboutsSchema } from '../../shared/protocol/case'
import type { CaseContent, OpenedCase, ScanWhereabouts } from '../../shared/protocol/case'
import type { FileRef } from '../../shared/protocol/files'
import { startSchema, type Start } from '../../shared/protocol/start'
import { call, callJson } from './http'

export function fetchStart(): Promise<Start> {
  return callJson(startSchema, 'GET', 'start')
}

export async function clearRecent(): Promise<void> {
  await call('DELETE', 'recent')
}

export function fetchWhereabouts(scanId: string): Promise<ScanWhereabouts> {
  return callJson(scanWhereaboutsSchema, 'GET', `scans/${scanId}`)
}

/** Reads a case file or a draft. Its scan is then opened by the `open` job, with the case's fingerprint. */
export function readCase(file: FileRef): Promise<OpenedCase> {
  return callJson(openedCaseSchema, 'GET', `cases/${file.id}`)
}

export async function writeCase(target: FileRef, scanId: string, content: CaseContent): Promise<void> {
  await call('POST', 'cases', JSON.stringify({ target, scanId, content }))
}

/** Autosaves under `draftId`, a UUID. The start screen offers the draft until it is discarded. */
export async function keepDraft(draftId: string, scanId: string, content: CaseContent): Promise<void> {
  await call('PUT', `drafts/${draftId}`, JSON.stringify({ scanId, content }))
}

export async function discardDraft(draftId: string): Promise<void> {
  await call('DELETE', `drafts/${draftId}`)
}
