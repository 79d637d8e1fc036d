<script setup lang="ts">
import { mdiClose, mdiInformationOutline } from '@mdi/js'
import IconButton from '../controls/IconButton.vue'
import { useNoticesStore } from '../stores/notices'

const notices = useNoticesStore()
</script>

<template>
  <section
    v-if="notices.shown && notices.all.length > 0"
    class="strip text-warning"
    aria-label="Notices about the scan"
  >
    <v-icon :icon="mdiInformationOutline" size="small" />
    <ul class="text" :class="notices.all.length > 1 ? 'pl-4' : 'item-list'" tabindex="0">
      <li v-for="notice in notices.all" :key="notice">{{ notice }}</li>
    </ul>
    <IconButton :icon="mdiClose" label="Put the notices away" @click="notices.shown = false" />
  </section>
</template>

<style scoped>
.strip {
  display: flex;
  flex: none;
  gap: 8px;
  align-items: center;
  padding: 3px 10px;
  border-bottom: var(--rule);
  background: color-mix(in srgb, currentcolor 7%, rgb(var(--v-theme-surface)));
}
.text {
  flex: 1;
  max-height: 5.6em;
  margin: 0;
  overflow-y: auto;
  color: rgb(var(--v-theme-on-surface));
  font-size: 0.9rem;
  line-height: 1.4;
  overflow-wrap: anywhere;
}
</style>
