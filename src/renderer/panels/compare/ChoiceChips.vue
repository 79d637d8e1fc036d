<script setup lang="ts" generic="T extends string">
defineProps<{ name: string; choices: readonly { value: T; label: string; title?: string }[] }>()
/** May hold values of other groups too, which are left alone. */
const chosen = defineModel<T[]>({ required: true })

function toggle(value: T): void {
  const others = chosen.value.filter((other) => other !== value)
  chosen.value = others.length < chosen.value.length ? others : [...others, value]
}
</script>

<template>
  <div role="group" :aria-label="name" class="d-flex flex-wrap ga-1">
    <v-btn
      v-for="{ value, label, title } in choices"
      :key="value"
      :title="title"
      :aria-pressed="chosen.includes(value)"
      :variant="chosen.includes(value) ? 'flat' : 'tonal'"
      :color="chosen.includes(value) ? 'primary' : undefined"
      size="small"
      height="22"
      min-width="0"
      class="px-2"
      @click="toggle(value)"
    >
      {{ label }}
    </v-btn>
  </div>
</template>
