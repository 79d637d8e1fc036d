import type { Alternative } from '../../shared/protocol/route'
import type { RouteEnd } from '../../shared/protocol/work'
import type { Branch } from '../../shared/vessel/tree/branch'
import type { Curve } from '../../shared/volume/curve'
import { distance } from '../../shared/volume/vec3'
import { useRoutesStore } from '../stores/routes'
import { useToolStore } from '../stores/tool'
import { useTreeStore } from '../stores/tree'
import { useWorkStore } from '../stores/work'
import { newIdentity } from '../work/colours'

/** A line in the views that answers to a click: another way for the active route, or a branch of the tree. */
export interface Way {
  readonly points: Curve
  /** Otherwise it is drawn, and can be clicked, only where it lies in the slice. */
  readonly inEverySlice?: boolean
  /** What a click will do. */
  readonly hint: string
  take(): void
  /** For a right-click. */
  remove?(): void
}

export function takeAlternative(end: RouteEnd, { via, viaIndex }: Alternative): void {
  useWorkStore().editEnd('take the other way', end.id, { via: end.via.toSpliced(viaIndex, 0, via) })
}

/** Adds an ordinary route to a branch's tip, or chooses the one that leads there already. */
export function routeAlong({ id, end: { to, via } }: Branch): void {
  const work = useWorkStore()
  const { grown, startMoved } = useTreeStore()
  if (!grown) return
  const { ends } = work.work
  let end = ends.find((other) => distance(other.to, to) === 0)
  if (!end) {
    const start = work.work.start ?? grown.from
    // The branch's via points lead from the tree's start. From elsewhere they could lead the route back on itself.
    end = { ...newIdentity('Route', ends), name: `Branch ${id}`, to, via: startMoved ? [] : via }
    work.edit('make a route of a branch', { start, ends: [...ends, end] })
  }
  useRoutesStore().activeId = end.id
}

/** The ways that the present tool can take. */
export function waysOffered(): Way[] {
  const { tool, workspace } = useToolStore()
  const { active } = useRoutesStore()
  const tree = useTreeStore()
  if (workspace !== 'route') return []
  const routing = tool === 'route' || tool === 'navigate'
  const alternatives = active && routing ? active.route.alternatives : []
  const branches = routing || tool === 'cut' ? tree.shown : []
  return [
    ...alternatives.map((other) => ({
      points: other.points,
      inEverySlice: true,
      hint: 'Take this way',
      take: () => active && takeAlternative(active.end, other)
    })),
    ...branches.map((branch) => ({
      points: branch.points,
      hint: tool === 'cut' ? 'Cut this branch off' : 'Make this a route',
      take: () => (tool === 'cut' ? tree.cut(branch) : routeAlong(branch)),
      remove: () => tree.cut(branch)
    }))
  ]
}
