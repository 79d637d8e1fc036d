<script setup lang="ts">
import { computed, ref, watch } from 'vue'

const props = defineProps<{ label: string; min?: number; max?: number; whole?: boolean; required?: boolean }>()
/** It changes on Enter or on leaving the field, and only to a valid number. An empty field is `undefined`. */
const value = defineModel<number | undefined>()

const text = ref('')
const showValue = (): void => void (text.value = String(value.value ?? ''))
watch(value, showValue, { immediate: true })

const typed = computed(() =>
  text.value.trim() === '' ? undefined : Number(text.value.replace('−', '-').replace(',', '.'))
)
const problem = computed(() => {
  const { min = -Infinity, max = Infinity, whole, required } = props
  if (typed.value === undefined) return required ? 'Type a number' : undefined
  if (!Number.isFinite(typed.value)) return 'Type a number'
  if (whole && !Number.isInteger(typed.value)) return 'Type a whole number'
  if (typed.value < min) return `At least ${min}`
  return typed.value > max ? `At most ${max}` : undefined
})

function commit(): void {
  if (!problem.value && typed.value !== value.value) value.value = typed.value
}

function leave(): void {
  if (problem.value) showValue()
  else commit()
}
</script>

<template>
  <v-text-field
    v-model="text"
    :label="label"
    :error-messages="problem"
    inputmode="decimal"
    autocomplete="off"
    persistent-placeholder
    @blur="leave"
    @keydown.enter="commit"
  />
</template>
