<script setup lang="ts">
import { mdiArrowCollapseVertical, mdiMenuDown } from '@mdi/js'
import { computed } from 'vue'
import { withUnit } from '../../shared/text/measure-rows'
import { useAnalysisStore } from '../stores/analysis'
import { usePlanStore } from '../stores/plan'
import { INKS, QUANTITIES, type Quantity, type QuantityName } from '../../shared/pictures/quantities'

const analysis = useAnalysisStore()
const plan = usePlanStore()
const quantity = computed<Quantity>(() => QUANTITIES[analysis.quantity])
const choices = computed(() =>
  (Object.keys(QUANTITIES) as QuantityName[]).filter((name) => name !== 'calcium' || analysis.calcium)
)
</script>

<template>
  <div class="readout">
    <div class="line">
      <strong data-test="place">At {{ withUnit(analysis.placeMm, 'mm') }}</strong>
    </div>
    <v-menu>
      <template #activator="{ props }">
        <v-btn v-bind="props" class="chooser" size="small" variant="outlined" :append-icon="mdiMenuDown">
          Plot: {{ quantity.title }}, {{ quantity.unit }}
        </v-btn>
      </template>
      <v-list role="menu" aria-label="What to plot">
        <v-list-item
          v-for="name in choices"
          :key="name"
          role="menuitemradio"
          :aria-checked="name === analysis.quantity"
          :active="name === analysis.quantity"
          :title="QUANTITIES[name].title"
          @click="analysis.quantity = name"
        />
      </v-list>
    </v-menu>
    <dl data-test="readout">
      <div v-for="series in quantity.series" :key="series.short" class="line" :title="series.definition">
        <dt><i :style="{ background: INKS[series.ink].dark }" />{{ series.short }}</dt>
        <dd>{{ withUnit(analysis.station && series.value(analysis.station), quantity.unit) }}</dd>
      </div>
    </dl>
    <div class="line turn">
      <span>Turn {{ analysis.turnDeg }}°</span>
      <v-slider
        :model-value="analysis.turnDeg"
        :max="359"
        :step="1"
        aria-label="Turn the straightened view about the route"
        @update:model-value="analysis.turnTo"
      />
    </div>
    <v-btn
      size="small"
      variant="tonal"
      color="primary"
      :prepend-icon="mdiArrowCollapseVertical"
      :disabled="plan.measures?.minDiameterAtMm == null"
      @click="analysis.goToNarrowest"
    >
      Go to narrowest
    </v-btn>
  </div>
</template>

<style scoped>
.readout {
  display: flex;
  flex-direction: column;
  gap: 2px;
  font-size: 0.88rem;
  font-variant-numeric: tabular-nums;
}
.line {
  display: flex;
  align-items: center;
  justify-content: space-between;
}
.chooser {
  justify-content: space-between;
  border: var(--rule);
}
dl {
  flex: 1;
  margin: 2px 0 0;
  line-height: 1.4;
}
dd {
  margin: 0;
}
i {
  display: inline-block;
  width: 12px;
  height: 2px;
  margin-right: 6px;
  vertical-align: middle;
}
.turn > span {
  flex: none;
  width: 5em;
}
.turn :deep(.v-slider__container),
.turn :deep(.v-input__control) {
  min-height: 24px;
}
</style>
