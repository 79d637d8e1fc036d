<script setup lang="ts">
import { onMounted, ref, watchEffect } from 'vue'
import { listenForCommands } from './actions/listen'
import { openFile } from './actions/open'
import DialogStack from './dialogs/DialogStack.vue'
import ActivityFeed from './frame/ActivityFeed.vue'
import DropZone from './frame/DropZone.vue'
import ScanWorkspace from './frame/ScanWorkspace.vue'
import TopBar from './frame/TopBar.vue'
import StartScreen from './start/StartScreen.vue'
import { useCaseStore } from './stores/case'
import { useScanStore } from './stores/scan'
import { useStartStore } from './stores/start'

const scan = useScanStore()
const kept = useCaseStore()
const start = useStartStore()
const started = ref(false)

listenForCommands()
watchEffect(() => {
  document.title = scan.info
    ? `${kept.unsaved ? '• ' : ''}${kept.target?.name ?? scan.info.description} – Greyway`
    : 'Greyway'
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
      <ScanWorkspace v-if="scan.info" :inert="scan.replacing" :class="{ 'opacity-50': scan.replacing }" />
      <StartScreen v-else-if="started" :inert="scan.replacing" :class="{ 'opacity-30': scan.replacing }" />
    </div>
    <DialogStack />
    <DropZone />
    <ActivityFeed :centred="!scan.info" />
  </v-app>
</template>
