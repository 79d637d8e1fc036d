<script setup lang="ts">
import { mdiChevronDown, mdiChevronRight } from '@mdi/js'
import { ref } from 'vue'

defineProps<{ title: string; summary?: string }>()
const open = ref(false)
</script>

<template>
  <section class="panel-section">
    <button type="button" class="fold" :aria-expanded="open" @click="open = !open">
      <v-icon :icon="open ? mdiChevronDown : mdiChevronRight" size="small" />
      <span class="section-title">{{ title }}</span>
      <span class="hint ml-auto text-truncate">{{ summary }}</span>
    </button>
    <div v-if="open" class="d-flex flex-column ga-3 pt-2"><slot /></div>
  </section>
</template>

<style scoped>
.fold {
  display: flex;
  gap: 4px;
  align-items: center;
  margin: -6px -6px;
  padding: 6px;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  white-space: nowrap;
  cursor: pointer;
}
</style>
