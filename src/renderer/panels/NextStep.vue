<script setup lang="ts">
defineProps<{ title: string; text: string }>()
</script>

<template>
  <section class="next" aria-label="Next step">
    <div role="status">
      <strong class="text-primary">{{ title }}</strong>
      <p class="hint">{{ text }}</p>
    </div>
    <slot />
  </section>
</template>

<style scoped>
.next {
  margin: 0 8px 8px;
  padding: 7px 10px;
  border-left: 3px solid rgb(var(--v-theme-primary));
  border-radius: 4px;
  background: rgba(var(--v-theme-primary), 0.08);
}
</style>
