<script setup lang="ts">
import type { DistanceSettings } from '../../../shared/protocol/settings'
import NumberField from '../../controls/NumberField.vue'
import RangeField from '../../controls/RangeField.vue'
import { useScanStore } from '../../stores/scan'
import { GREY_CHOICES, STEP_CHOICES } from './choices'

type Settings = Pick<DistanceSettings, 'steps' | 'grey' | 'greyWeight' | 'window' | 'maxDistance'>

defineProps<{ settings: Settings }>()
const emit = defineEmits<{ change: [to: Partial<Settings>] }>()
const scan = useScanStore()
</script>

<template>
  <v-select
    label="Grey values"
    :items="Object.values(GREY_CHOICES)"
    item-props
    :model-value="settings.grey"
    @update:model-value="emit('change', { grey: $event })"
  />
  <RangeField
    label="Window"
    :fallback="scan.info?.range"
    :model-value="settings.window"
    @update:model-value="emit('change', { window: $event })"
  />
  <NumberField
    label="Grey weight"
    placeholder="1"
    :min="0"
    :model-value="settings.greyWeight"
    @update:model-value="emit('change', { greyWeight: $event })"
  />
  <v-select
    label="Step lengths"
    :items="Object.values(STEP_CHOICES)"
    item-props
    :model-value="settings.steps"
    @update:model-value="emit('change', { steps: $event })"
  />
  <NumberField
    label="Greatest distance"
    placeholder="no limit"
    :min="0"
    :model-value="settings.maxDistance"
    @update:model-value="emit('change', { maxDistance: $event })"
  />
</template>
