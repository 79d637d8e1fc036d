<script setup lang="ts">
import { computed } from 'vue'
import { ROUTE_COSTS } from '../../../shared/distance/costs'
import type { MapSettings } from '../../../shared/protocol/settings'
import { countInRuns } from '../../../shared/volume/runs'
import { importMask } from '../../actions/import'
import FoldedSection from '../../controls/FoldedSection.vue'
import ItemRow from '../../controls/ItemRow.vue'
import NumberField from '../../controls/NumberField.vue'
import RangeField from '../../controls/RangeField.vue'
import { useDistanceStore } from '../../stores/distance'
import { useWorkStore } from '../../stores/work'
import { START_COLOUR } from '../../work/colours'
import { counted } from '../../work/wording'
import { COST_CHOICES } from '../settings/choices'
import CostSettings from '../settings/CostSettings.vue'
import MethodSettings from '../settings/MethodSettings.vue'
import { settingsSummary } from '../settings/methods'
import { withCost } from './spreads'

const work = useWorkStore()
const distance = useDistanceStore()
const settings = computed(() => work.work.distanceSettings)

/** Another cost has another scale, on which the old front means nothing. */
function change(to: Partial<MapSettings>, front: number | null = null): void {
  work.edit('change a distance setting', { distanceSettings: { ...settings.value, ...to }, front })
}

function changeCost(cost: MapSettings['cost']): void {
  work.edit('change the cost', { distanceSettings: withCost(settings.value, cost), front: null })
}
</script>

<template>
  <FoldedSection title="Expert settings" :summary="settingsSummary(settings) + (work.work.mask ? ', masked' : '')">
    <v-select
      label="Cost"
      :items="ROUTE_COSTS.map((cost) => COST_CHOICES[cost])"
      item-props
      :model-value="settings.cost"
      @update:model-value="changeCost"
    />
    <template v-if="distance.alongVessel">
      <RangeField label="Lumen" :model-value="settings.lumen" @update:model-value="change({ lumen: $event })" />
      <NumberField
        label="Greatest distance"
        placeholder="no limit"
        :min="0"
        :model-value="settings.maxDistance"
        @update:model-value="change({ maxDistance: $event })"
      />
    </template>
    <CostSettings v-else :settings="settings" @change="change" />
    <ul v-if="work.work.mask" class="item-list">
      <ItemRow
        :name="`Mask ${work.work.mask.name}`"
        :colour="START_COLOUR"
        :detail="counted(countInRuns(work.work.mask.runs), 'voxel')"
        @remove="work.edit('remove the mask', { mask: null })"
      />
    </ul>
    <v-btn v-else variant="tonal" @click="importMask">Keep inside a mask…</v-btn>
    <MethodSettings v-if="!distance.alongVessel" :settings="settings" @change="change($event, work.work.front)" />
    <v-checkbox v-if="settings.algorithm === 'tiles'" v-model="distance.automatic" label="Compute after every change" />
  </FoldedSection>
</template>
