<script setup lang="ts">
import { computed } from 'vue'
import type { RouteEnd } from '../../../shared/protocol/work'
import { takeAlternative } from '../../actions/ways'
import ItemRow from '../../controls/ItemRow.vue'
import { useRoutesStore } from '../../stores/routes'
import { useToolStore } from '../../stores/tool'
import { useViewStore } from '../../stores/view'
import { useWorkStore } from '../../stores/work'
import { COLOURS } from '../../work/colours'
import { inWindowWords, sizesText } from '../../work/wording'
import PointRow from '../PointRow.vue'
import { isApproximate } from '../settings/methods'

const props = defineProps<{ end: RouteEnd }>()
const work = useWorkStore()
const tool = useToolStore()
const routes = useRoutesStore()
const view = useViewStore()

const route = computed(() => routes.traced.find(({ end }) => end.id === props.end.id)?.route)
const problem = computed(() => routes.problemOf(props.end))
const detail = computed(() => {
  if (!route.value) return problem.value ? 'no route' : work.work.start ? 'tracing…' : 'needs a start'
  if (isApproximate(work.work.routeSettings)) return `approximate ${route.value.lengthMm.toFixed(1)} mm`
  return sizesText(route.value)
})
</script>

<template>
  <ItemRow
    :name="end.name"
    :colour="end.colour"
    :detail="detail"
    detail-title="Least diameter and length"
    :warns="!!route?.warnings.length"
    :active="routes.activeEnd === end"
    :palette="COLOURS"
    editable
    findable
    data-testid="route"
    @choose="routes.activeId = end.id"
    @find="view.moveCrosshair(route?.points.at(-1) ?? end.to)"
    @remove="tool.remove(`end:${end.id}`)"
    @rename="work.editEnd('rename a route', end.id, { name: $event })"
    @recolour="work.editEnd('change a route’s colour', end.id, { colour: $event })"
  >
    <ul v-if="end.via.length > 0" class="item-list ml-4 mr-0">
      <PointRow
        v-for="(position, n) in end.via"
        :key="n"
        :marker-id="`via:${end.id}:${n}`"
        :name="`Via ${n + 1}`"
        :colour="end.colour"
        :position="position"
      />
    </ul>
    <template v-if="routes.activeEnd === end">
      <p v-for="warning in route?.warnings" :key="warning" class="hint text-warning px-2 pb-2" role="alert">
        {{ inWindowWords(warning) }}
      </p>
      <div v-for="(other, n) in route?.alternatives" :key="n" class="d-flex align-center ga-2 px-2 pb-2">
        <p class="hint flex-grow-1">Another way, dotted in the views, is nearly as likely.</p>
        <v-btn size="small" variant="tonal" @click="takeAlternative(end, other)">Take it</v-btn>
      </div>
    </template>
    <div v-if="problem" class="px-2 pb-2" role="alert">
      <p class="hint text-error">{{ inWindowWords(problem) }}</p>
      <v-btn size="small" variant="tonal" class="mt-1" @click="routes.trace">Trace again</v-btn>
    </div>
  </ItemRow>
</template>
