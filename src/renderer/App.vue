<script setup lang="ts">
import { useEventListener } from '@vueuse/core'
import { onMounted, ref, watchEffect } from 'vue'
import { listenForCommands } from './actions/listen'
import { openFile } from './actions/open'
import DialogStack from './dialogs/DialogStack.vue'
import ActivityFeed from './frame/ActivityFeed.vue'
import DropZone from './frame/DropZone.vue'
import { whereText } from './frame/scan-label'
import ScanWorkspace from './frame/ScanWorkspace.vue'
import TopBar from './frame/TopBar.vue'
import StartScreen from './start/StartScreen.vue'
import { useActivityStore } from './stores/activity'
import { useCaseStore } from './stores/case'
import { useDialogsStore } from './stores/dialogs'
import { useScanStore } from './stores/scan'
import { useStartStore } from './stores/start'
import { useWorkStore } from './stores/work'

const scan = useScanStore()
const kept = useCaseStore()
const work = useWorkStore()
const start = useStartStore()
const dialogs = useDialogsStore()
const started = ref(false)

listenForCommands()
useEventListener(['pointermove', 'pointerdown', 'keydown'], useActivityStore().attend, { capture: true, passive: true })
watchEffect(() => {
  const { info, address } = scan
  const parts = info ? [work.work.caseId, kept.target?.name, info.description, whereText({ ...info, address })] : []
  document.title = (kept.unsaved ? '• ' : '') + [...parts, 'Greyway'].filter(Boolean).join(' – ')
})
onMounted(async () => {
  await start.refresh()
  started.value = true
  if (start.launch) await openFile(start.launch.file, start.launch.selection)
})
</script>

<template>
  <v-app>
    <div class="d-flex flex-column h-screen">
      <TopBar />
      <ScanWorkspace v-if="scan.info" />
      <template v-else-if="started">
        <StartScreen :inert="scan.replacing" :class="{ 'opacity-30': scan.replacing }" />
        <ActivityFeed v-if="dialogs.open.length === 0" class="under-start" />
      </template>
    </div>
    <DialogStack />
    <DropZone />
  </v-app>
</template>

<style scoped>
.under-start {
  align-self: center;
  width: min(520px, 100%);
}
</style>
