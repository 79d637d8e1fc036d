<script setup lang="ts">
import { runJob } from './api/jobs'
import { useActivityStore } from './stores/activity'
import { useScanStore } from './stores/scan'

const scan = useScanStore()
const activity = useActivityStore()

function openSample(): void {
  void activity.run('Opening the sample', async (options) => {
    const result = await runJob('open', { source: 'sample' }, options)
    if (result.status === 'opened') await scan.load(result.scan, { source: 'sample', selection: {} }, options)
  })
}
</script>

<template>
  <v-app>
    <v-btn v-if="!scan.info" @click="openSample">Open the sample</v-btn>
  </v-app>
</template>
