<script setup lang="ts">
import { computed } from 'vue'
import { ALGORITHMS, type Algorithm } from '../../../shared/distance/algorithms'
import type { MethodSettings } from '../../../shared/protocol/settings'
import { ask } from '../../actions/ask'
import NumberField from '../../controls/NumberField.vue'
import { methodInfo } from './methods'

const props = defineProps<{ settings: MethodSettings }>()
const emit = defineEmits<{ change: [to: Partial<MethodSettings>] }>()

const CHOICES = ALGORITHMS.map((value) => {
  const info = methodInfo(value)
  if (!info) return { value, title: 'Tiles', subtitle: 'Exact, and the fastest' }
  return {
    value,
    title: value,
    subtitle: info.title + (info.slow ? ' (slow)' : info.approximate ? ' (approximate)' : '')
  }
})
const SLOW = 'It can run for hours on a whole scan. You can cancel it at any time.'
const info = computed(() => methodInfo(props.settings.algorithm))

/** One method's options are refused by another, so they go. */
async function choose(algorithm: Algorithm): Promise<void> {
  if (methodInfo(algorithm)?.slow && !(await ask(`${algorithm} is slow`, SLOW, { use: `Use ${algorithm}` }))) return
  emit('change', { algorithm, buckets: undefined, arity: undefined, precompute: undefined, threads: undefined })
}
</script>

<template>
  <v-select
    label="Algorithm"
    :items="CHOICES"
    item-props
    :model-value="settings.algorithm"
    @update:model-value="choose"
  />
  <p v-if="info" class="hint mt-n2" :class="{ 'text-warning': info.slow || info.approximate }">
    {{ info.title }}. {{ info.slow ? SLOW : '' }} {{ info.approximate ? 'Its results can be approximate.' : '' }}
  </p>
  <NumberField
    v-if="!info"
    label="Threads"
    placeholder="all cores"
    whole
    :min="1"
    :model-value="settings.threads"
    @update:model-value="emit('change', { threads: $event })"
  />
  <NumberField
    v-if="info?.options.buckets"
    label="Buckets"
    placeholder="from the greatest arc cost"
    whole
    :min="1"
    :model-value="settings.buckets"
    @update:model-value="emit('change', { buckets: $event })"
  />
  <NumberField
    v-if="info?.options.arity"
    label="Heap arity"
    placeholder="2"
    whole
    :min="2"
    :model-value="settings.arity"
    @update:model-value="emit('change', { arity: $event })"
  />
  <v-checkbox
    v-if="info?.options.precompute"
    label="Precompute the arc weights"
    :model-value="!!settings.precompute"
    @update:model-value="emit('change', { precompute: $event || undefined })"
  />
</template>
