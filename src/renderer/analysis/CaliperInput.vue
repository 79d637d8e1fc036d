<script setup lang="ts">
import { onScopeDispose, useTemplateRef } from 'vue'
import type { PointLps } from '../../shared/volume/grid'
import { useAnalysisStore } from '../stores/analysis'
import { useCalipersStore } from '../stores/calipers'
import { useRoutesStore } from '../stores/routes'
import { useWorkStore } from '../stores/work'
import { pixelsApart, type Pixel } from '../views/geometry/camera'
import { movedCaliper, replacing, type Beside, type Caliper } from '../work/calipers'
import type { Cut } from './cuts'

/** Lies over one of a route's pictures while a ruler or an angle is in hand: it draws, moves and deletes them. */
const props = defineProps<{ cut: Cut; kind: 'ruler' | 'angle' }>()

const GRAB_PIXELS = 6
const CLICK_PIXELS = 4

const analysis = useAnalysisStore()
const calipers = useCalipersStore()
const routes = useRoutesStore()
const work = useWorkStore()
const cover = useTemplateRef('cover')

/** A caliper by its place in the work's list, and one of its points. */
interface Grip {
  readonly place: number
  readonly point: number
}
let held: { at: Pixel; grip?: Grip } | null = null

const ofKind = (): readonly Caliper[] => work.work[`${props.kind}s`]

function pixelOf({ clientX, clientY }: MouseEvent): Pixel {
  const { left = 0, top = 0 } = cover.value?.getBoundingClientRect() ?? {}
  return [clientX - left, clientY - top]
}

function clickAt(pixel: Pixel): [PointLps, Beside] | null {
  const found = props.cut.pointAt(pixel)
  if (!found || !routes.active) return null
  return [found.point, { endId: routes.active.end.id, point: found.beside, turnDeg: analysis.turnDeg }]
}

function gripAt(at: Pixel): Grip | undefined {
  const grips = ofKind().flatMap((caliper, place) =>
    (props.cut.show(caliper) ?? []).flatMap(({ pixel, inCut }, point) =>
      inCut && pixelsApart(pixel, at) <= GRAB_PIXELS ? { place, point } : []
    )
  )
  return calipers.begun ? undefined : grips.at(-1)
}

function place(at: Pixel): void {
  const click = clickAt(at)
  if (click) calipers.place(props.kind, ...click)
}

function press(event: PointerEvent): void {
  cover.value?.setPointerCapture(event.pointerId)
  const at = pixelOf(event)
  held = { at, grip: gripAt(at) }
  if (held.grip) work.beginGesture()
  else place(at)
}

function move(event: PointerEvent): void {
  const click = clickAt(pixelOf(event))
  if (!click) return
  if (!held?.grip) return calipers.hover(...click)
  const caliper = ofKind()[held.grip.place]
  const label = props.kind === 'ruler' ? 'move a ruler' : 'move an angle'
  work.edit(label, replacing(work.work, caliper, movedCaliper(caliper, held.grip.point, ...click)))
}

/** A drag places two points: where it began, and where it ends. */
function lift(event: PointerEvent): void {
  const at = pixelOf(event)
  if (held && !held.grip && calipers.begun && pixelsApart(at, held.at) > CLICK_PIXELS) place(at)
}

function release(): void {
  if (held?.grip) work.endGesture()
  held = null
}
onScopeDispose(release)

function remove(event: MouseEvent): void {
  const grip = gripAt(pixelOf(event))
  const label = props.kind === 'ruler' ? 'delete a ruler' : 'delete an angle'
  if (grip) work.edit(label, replacing(work.work, ofKind()[grip.place], null))
}
</script>

<template>
  <div
    ref="cover"
    class="cover"
    @pointerdown.left="press"
    @pointermove="move"
    @pointerup="lift"
    @lostpointercapture="release"
    @contextmenu.prevent="remove"
  />
</template>

<style scoped>
.cover {
  position: absolute;
  inset: 0;
  cursor: crosshair;
  touch-action: none;
}
</style>
