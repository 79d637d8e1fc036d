<script setup lang="ts">
import { useEventListener } from '@vueuse/core'
import { ref } from 'vue'
import { openFile } from '../actions/open'
import { adoptDropped } from '../actions/pick'
import { useDialogsStore } from '../stores/dialogs'

const over = ref(false)
const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false

useEventListener('dragover', (event) => {
  over.value = hasFiles(event)
  if (over.value) event.preventDefault()
})
useEventListener('dragleave', (event) => event.relatedTarget || (over.value = false))
useEventListener('drop', async (event) => {
  over.value = false
  if (!event.dataTransfer || !hasFiles(event)) return
  event.preventDefault()
  useDialogsStore().closeAll()
  await openFile(await adoptDropped(event.dataTransfer))
})
</script>

<template>
  <div v-if="over" class="drop text-headline-small">Drop a scan, a DICOM folder, a case or a file of points</div>
</template>

<style scoped>
.drop {
  position: fixed;
  inset: 8px;
  z-index: 9000;
  display: grid;
  place-items: center;
  border: 2px dashed rgb(var(--v-theme-primary));
  border-radius: 12px;
  background: rgba(var(--v-theme-background), 0.88);
  pointer-events: none;
}
</style>
