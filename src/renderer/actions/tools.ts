import {
  mdiAngleAcute,
  mdiBrush,
  mdiCancel,
  mdiContentCut,
  mdiCrosshairs,
  mdiEraser,
  mdiMapMarkerPath,
  mdiPencilOutline,
  mdiRuler,
  mdiSeedOutline,
  mdiVectorPolylinePlus
} from '@mdi/js'
import { useToolStore, type Tool, type Workspace } from '../stores/tool'

interface ToolInfo {
  title: string
  icon: string
  key: string
  purpose: string
  /** Absent for a tool of both. */
  workspace?: Workspace
  /** It is offered beside what it works on, not among the others. */
  inPlace?: true
}

export const TOOLS: Record<Tool, ToolInfo> = {
  navigate: { title: 'Look', icon: mdiCrosshairs, key: 'N', purpose: 'Move the crosshair, placing nothing' },
  route: {
    title: 'Route',
    icon: mdiMapMarkerPath,
    key: 'R',
    purpose: 'Place the start, then the ends',
    workspace: 'route'
  },
  via: {
    title: 'Via',
    icon: mdiVectorPolylinePlus,
    key: 'V',
    purpose: 'Lead the chosen route through a point',
    workspace: 'route'
  },
  'no-go': {
    title: 'No-go',
    icon: mdiCancel,
    key: 'X',
    purpose: 'Keep the routes out of a sphere',
    workspace: 'route'
  },
  seed: { title: 'Seed', icon: mdiSeedOutline, key: 'S', purpose: 'Place seeds', workspace: 'distance' },
  brush: { title: 'Brush', icon: mdiBrush, key: 'B', purpose: 'Paint seeds', workspace: 'distance' },
  erase: { title: 'Erase', icon: mdiEraser, key: 'E', purpose: 'Erase painted seeds', workspace: 'distance' },
  ruler: { title: 'Ruler', icon: mdiRuler, key: 'L', purpose: 'Measure between two clicks' },
  angle: { title: 'Angle', icon: mdiAngleAcute, key: 'A', purpose: 'Measure the angle of three clicks', inPlace: true },
  outline: {
    title: 'Outline',
    icon: mdiPencilOutline,
    key: 'O',
    purpose: 'Correct the outline in the cross-section',
    workspace: 'route',
    inPlace: true
  },
  cut: {
    title: 'Cut',
    icon: mdiContentCut,
    key: 'C',
    purpose: 'Cut a wrong branch off the tree',
    workspace: 'route',
    inPlace: true
  }
}

export const TOOL_IDS = Object.keys(TOOLS) as Tool[]

export function chooseTool(id: Tool): void {
  const tool = useToolStore()
  tool.workspace = TOOLS[id].workspace ?? tool.workspace
  tool.tool = id
}

export function chooseWorkspace(workspace: Workspace): void {
  chooseTool(workspace === 'route' ? 'route' : 'seed')
}
