<script setup lang="ts">
import { runCommand } from '../../actions/commands'
import { useScanStore } from '../../stores/scan'

/** Routes and calcium depend on whether the scan is a CT, so a guess at that stands beside them. */
const scan = useScanStore()
</script>

<template>
  <div v-if="scan.info?.assumedModality" class="d-flex align-center my-n1 mr-n1" data-testid="assumed-modality">
    <p class="hint flex-grow-1">
      {{ scan.info.assumedModality === 'CT' ? 'Taken' : 'Not taken' }} for CT, by its values.
    </p>
    <v-btn
      size="small"
      height="24"
      color="primary"
      title="State the scan’s modality"
      @click="runCommand('scan-details')"
    >
      Change
    </v-btn>
  </div>
</template>
