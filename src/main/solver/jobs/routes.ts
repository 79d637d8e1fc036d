import type { Job } from './job'

export const trace: Job<'trace'> = ({ request }, workspace, monitor) =>
  workspace.scan(request.scanId).tracer.trace(request.route, monitor)

export const preview: Job<'preview'> = ({ request }, workspace, monitor) =>
  workspace.scan(request.scanId).tracer.preview(request.route, monitor)

export const snap: Job<'snap'> = ({ request }, workspace) =>
  workspace.scan(request.scanId).tracer.snap(request.point, request.settings)
