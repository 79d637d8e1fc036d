<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import type { Range } from '../../shared/volume/volume'
import NumberField from './NumberField.vue'

/** `fallback` is what applies while the fields are empty. It also stands in for the one that is left empty. */
const props = defineProps<{ label: string; fallback?: Range | null }>()
const range = defineModel<Range | undefined>()

const typed = ref<(number | undefined)[]>([])
watch(range, () => (typed.value = [...(range.value ?? [])]), { immediate: true })

const ends = computed(() => [0, 1].map((side) => typed.value[side] ?? props.fallback?.[side]))
const reversed = computed(() => typed.value.length > 0 && (ends.value[0] ?? -Infinity) >= (ends.value[1] ?? Infinity))

function set(side: number, value: number | undefined): void {
  typed.value[side] = value
  const [low, high] = ends.value
  if (value === undefined) range.value = undefined
  else if (low !== undefined && high !== undefined && low < high) range.value = [low, high]
}
</script>

<template>
  <div>
    <div class="d-flex ga-2">
      <NumberField
        v-for="(word, side) in ['from', 'to']"
        :key="side"
        :label="`${label} ${word}`"
        :model-value="typed[side]"
        :placeholder="fallback ? String(Number(fallback[side].toPrecision(5))) : 'auto'"
        @update:model-value="set(side, $event)"
      />
    </div>
    <p v-if="reversed" class="hint text-error mt-1" role="alert">Not applied: the first value must be the lower.</p>
  </div>
</template>
