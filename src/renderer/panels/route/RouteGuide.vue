<script setup lang="ts">
import { computed } from 'vue'
import { doubtsOf } from '../../../shared/pictures/doubts'
import { chooseTool } from '../../actions/tools'
import { useAnalysisStore } from '../../stores/analysis'
import { useFindingStore } from '../../stores/finding'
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
const finding = useFindingStore()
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
      finding.offered ? 'Or click the start' : 'Click the start',
      suggested.value
        ? 'Click the bright aorta near the top of the coronal view, or in 3D.'
        : 'Click inside the vessel, in a slice or in 3D. The wheel scrolls the slices.'
    ]
  if (ends.length === 0)
    return [
      'Click the end',
      suggested.value
        ? 'Click low on an iliac artery in 3D, or scroll to one in the slices.'
        : 'The route follows the cursor. Click where it should end.'
    ]
  if (routes.activeEnd && routes.problemOf(routes.activeEnd))
    return ['This end has no route', 'The reason is below. Drag a point, or undo.', 'warning']
  if (routes.active?.route.warnings.length)
    return ['Check this route', 'Its warning is below. Via and No-go correct a route.', 'warning']
  return [
    'Read the measures, then export',
    tool.tool === 'route'
      ? 'Click another end to add a branch, or press Esc.'
      : 'Drag a point to move it. Via corrects a route.'
  ]
})

function showSuggested(): void {
  if (suggested.value) useViewStore().moveCrosshair(work.work.start ? suggested.value.ends[0] : suggested.value.start)
  chooseTool('route')
}
</script>

<template>
  <NextStep :title="step[0]" :text="step[1]" :tone="step[2]">
    <v-btn v-if="suggested" @click="showSuggested">Show me where</v-btn>
    <v-btn v-else-if="doubtful && step[2]" @click="analysis.goTo((doubtful.fromMm + doubtful.toMm) / 2)">
      Go to the marked stretch
    </v-btn>
  </NextStep>
</template>
