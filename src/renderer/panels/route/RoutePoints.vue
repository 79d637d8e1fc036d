<script setup lang="ts">
import { computed } from 'vue'
import { chooseTool } from '../../actions/tools'
import NumberField from '../../controls/NumberField.vue'
import { useRoutesStore } from '../../stores/routes'
import { useToolStore } from '../../stores/tool'
import { useTreeStore } from '../../stores/tree'
import { useWorkStore } from '../../stores/work'
import { NO_GO_COLOUR, START_COLOUR } from '../../work/colours'
import { isCaliper } from '../../work/markers'
import { inWindowWords } from '../../work/wording'
import PointRow from '../PointRow.vue'
import PointsHeader from '../PointsHeader.vue'
import AssumedModality from './AssumedModality.vue'
import RouteRow from './RouteRow.vue'

const work = useWorkStore()
const tool = useToolStore()
const tree = useTreeStore()
const routes = useRoutesStore()

const placed = computed(() => tool.markers.some(({ kind }) => kind !== 'seed' && !isCaliper(kind)))

function clear(): void {
  work.edit('clear the points', { start: null, ends: [], noGo: [] })
  chooseTool('route')
}

function resize(n: number, radiusMm = tool.noGoRadiusMm): void {
  tool.noGoRadiusMm = radiusMm
  work.edit('resize a no-go sphere', { noGo: work.work.noGo.with(n, { ...work.work.noGo[n], radiusMm }) })
}
</script>

<template>
  <section class="panel-section">
    <PointsHeader title="Points">
      <v-btn
        v-if="!work.work.tree"
        size="small"
        :title="`Show all vessels that are connected to ${work.work.start ? 'the start' : 'the aorta'}`"
        @click="tree.plant"
      >
        Show the tree
      </v-btn>
      <v-btn v-if="placed" size="small" title="Delete all of these points. Undo brings them back." @click="clear"
        >Clear</v-btn
      >
    </PointsHeader>
    <ul v-if="placed" class="item-list" aria-label="Points">
      <PointRow
        v-if="work.work.start"
        marker-id="start"
        name="Start"
        :colour="START_COLOUR"
        :position="work.work.start"
      />
      <RouteRow v-for="end in work.work.ends" :key="end.id" :end="end" />
      <PointRow
        v-for="({ centre, radiusMm }, n) in work.work.noGo"
        :key="n"
        :marker-id="`no-go:${n}`"
        :name="`No-go ${n + 1}`"
        :colour="NO_GO_COLOUR"
        :position="centre"
      >
        <NumberField
          class="ml-9 mr-1 my-2"
          :label="`Radius of no-go ${n + 1}`"
          suffix="mm"
          :min="0.1"
          required
          :model-value="radiusMm"
          @update:model-value="resize(n, $event)"
        />
      </PointRow>
    </ul>
    <AssumedModality v-if="work.work.ends.length > 0" />
    <p v-for="notice in routes.notices" :key="notice" class="hint">{{ inWindowWords(notice) }}</p>
  </section>
</template>
