<script setup lang="ts">
import { computed } from 'vue'
import { doubtsOf } from '../../../shared/pictures/doubts'
import { addRoutePoints } from '../../actions/import'
import { chooseTool } from '../../actions/tools'
import { useAnalysisStore } from '../../stores/analysis'
import { useRoutesStore } from '../../stores/routes'
import { useScanStore } from '../../stores/scan'
import { useToolStore } from '../../stores/tool'
import { useViewStore } from '../../stores/view'
import { useWorkStore } from '../../stores/work'
import NextStep from '../NextStep.vue'

const scan = useScanStore()
const work = useWorkStore()
const tool = useToolStore()
const routes = useRoutesStore()
const analysis = useAnalysisStore()

/** The sample's points, until it has a route. */
const suggested = computed(() => (work.work.ends.length === 0 ? scan.info?.suggested : undefined))

/** The first stretch of the chosen route that is in doubt. */
const doubtful = computed(() => routes.active && doubtsOf(routes.active.route).at(0))

const step = computed((): [title: string, text: string, tone?: 'warning'] => {
  const { start, ends } = work.work
  if (tool.tool === 'via')
    return [
      'Click where the route must pass',
      routes.activeEnd
        ? `The point goes to “${routes.activeEnd.name}”. Any order will do.`
        : 'It needs a start and an end first.'
    ]
  if (tool.tool === 'no-go') return ['Click where no route may go', 'Set each sphere’s radius in the list below.']
  if (tool.tool === 'navigate' && (!start || ends.length === 0))
    return ['Find the vessel', 'Then take the Route tool (R) and click in it.']
  if (!start)
    return [
      '1. Click the start',
      suggested.value
        ? 'Click the bright aorta near the top of the coronal view, or in 3D.'
        : 'Click inside the vessel, in a slice or in 3D. The wheel scrolls the slices.'
    ]
  if (ends.length === 0)
    return [
      '2. Click the end',
      suggested.value
        ? 'Click low on an iliac artery in 3D, or scroll to one in the slices.'
        : 'The route follows the cursor. Click where it should end.'
    ]
  if (routes.activeEnd && routes.problemOf(routes.activeEnd))
    return ['This end has no route', 'The reason is below. Drag a point, or undo.', 'warning']
  if (routes.active?.route.warnings.length)
    return ['Check this route', 'Its warning is below. Via and No-go correct a route.', 'warning']
  return [
    '3. Read the measures, then export',
    tool.tool === 'route'
      ? 'Click another end to add a branch, or press Esc.'
      : 'Drag a point to move it. Via corrects a route.'
  ]
})

function showSuggested(): void {
  if (suggested.value) useViewStore().moveCrosshair(work.work.start ? suggested.value.ends[0] : suggested.value.start)
  chooseTool('route')
}

function placeSuggested(): void {
  if (!suggested.value) return
  const { start, ends } = suggested.value
  const named = ends.map((position) => ({ position, label: position[0] < start[0] ? 'Right iliac' : 'Left iliac' }))
  addRoutePoints(work.work.start ? named : [{ position: start, label: '' }, ...named])
  routes.activeId = work.work.ends[0].id
  chooseTool('navigate')
}
</script>

<template>
  <NextStep :title="step[0]" :text="step[1]" :tone="step[2]">
    <template v-if="suggested">
      <v-btn @click="showSuggested">Show me where</v-btn>
      <v-btn @click="placeSuggested">Do it for me</v-btn>
    </template>
    <v-btn v-else-if="doubtful && step[2]" @click="analysis.goTo((doubtful.fromMm + doubtful.toMm) / 2)">
      Go to the marked stretch
    </v-btn>
  </NextStep>
</template>
