<script setup lang="ts">
import { computed } from 'vue'
import { ROUTE_COSTS } from '../../../shared/distance/costs'
import type { RouteSettings } from '../../../shared/protocol/settings'
import FoldedSection from '../../controls/FoldedSection.vue'
import RangeField from '../../controls/RangeField.vue'
import { useRoutesStore } from '../../stores/routes'
import { useWorkStore } from '../../stores/work'
import { figure } from '../../work/wording'
import { COST_CHOICES } from '../settings/choices'
import CostSettings from '../settings/CostSettings.vue'
import MethodSettings from '../settings/MethodSettings.vue'
import { settingsSummary } from '../settings/methods'

const work = useWorkStore()
const routes = useRoutesStore()
const settings = computed(() => work.work.routeSettings)
const lumen = computed(() => settings.value.lumen ?? routes.active?.route.lumen)
const lumenSummary = computed(() =>
  lumen.value
    ? `${lumen.value.map((value) => figure(Number(value.toPrecision(3)))).join(' to ')}, ${settings.value.lumen ? 'your own' : 'learnt'}`
    : ''
)

function change(to: Partial<RouteSettings>): void {
  work.edit('change a route setting', { routeSettings: { ...settings.value, ...to } })
}

/** The vessel cost makes its own greys, so what was set for the paper's costs would not apply. */
function changeCost(cost: RouteSettings['cost']): void {
  change(
    cost === 'vessel'
      ? { cost, steps: 'mm', grey: 'raw', greyWeight: undefined, window: undefined, maxDistance: undefined }
      : { cost }
  )
}
</script>

<template>
  <FoldedSection title="Lumen" :summary="lumenSummary">
    <v-checkbox
      label="Snap points to the middle of the lumen"
      :model-value="settings.snap"
      @update:model-value="change({ snap: !!$event })"
    />
    <p class="hint">The lumen’s values are learnt from your points. Type a range to use in their place.</p>
    <RangeField
      label="Lumen"
      :fallback="lumen"
      :model-value="settings.lumen"
      @update:model-value="change({ lumen: $event })"
    />
    <v-btn v-if="settings.lumen" variant="tonal" size="small" @click="change({ lumen: undefined })"
      >Learn it from the points</v-btn
    >
  </FoldedSection>
  <FoldedSection title="Expert settings" :summary="settingsSummary(settings)">
    <v-select
      label="Cost"
      :items="ROUTE_COSTS.map((cost) => COST_CHOICES[cost])"
      item-props
      :model-value="settings.cost"
      @update:model-value="changeCost"
    />
    <CostSettings v-if="settings.cost !== 'vessel'" :settings="settings" @change="change" />
    <MethodSettings :settings="settings" @change="change" />
  </FoldedSection>
</template>
