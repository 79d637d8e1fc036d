<script setup lang="ts">
defineProps<{ title: string; text: string; tone?: 'primary' | 'warning' }>()
</script>

<template>
  <section class="next" :class="`text-${tone ?? 'primary'}`" aria-label="Next step">
    <div role="status">
      <strong>{{ title }}</strong>
      <p class="hint">{{ text }}</p>
    </div>
    <v-defaults-provider :defaults="{ VBtn: { size: 'small', variant: 'tonal' } }">
      <div class="actions"><slot /></div>
    </v-defaults-provider>
  </section>
</template>

<style scoped>
.next {
  margin: 0 8px 8px;
  padding: 7px 10px;
  border-left: 3px solid;
  border-radius: 4px;
  background: color-mix(in srgb, currentcolor 8%, transparent);
}
.actions:not(:empty) {
  display: flex;
  gap: 8px;
  margin-top: 8px;
}
</style>
