import { findAorta as findAortaIn } from '../../../shared/vessel/aorta'
import { growTree } from '../../../shared/vessel/tree'
import { loadTileEngine } from '../../engine/load'
import { solverFor } from '../../engine/methods'
import type { Job } from './job'

export const trace: Job<'trace'> = ({ request }, workspace, monitor) =>
  workspace.scan(request.scanId).tracer.trace(request.route, monitor)

export const preview: Job<'preview'> = ({ request }, workspace, monitor) =>
  workspace.scan(request.scanId).tracer.preview(request.route, monitor)

export const snap: Job<'snap'> = ({ request }, workspace) =>
  workspace.scan(request.scanId).tracer.snap(request.point, request.settings)

export const findAorta: Job<'findAorta'> = ({ request }, workspace, monitor) =>
  findAortaIn(workspace.scan(request.scanId).scan, { tiles: loadTileEngine(), solverFor }, monitor)

export const tree: Job<'tree'> = ({ request }, workspace, monitor) =>
  growTree(workspace.scan(request.scanId).scan, { tiles: loadTileEngine(), solverFor }, request.tree, monitor)
