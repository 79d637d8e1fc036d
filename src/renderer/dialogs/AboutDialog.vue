<script setup lang="ts">
import { useStartStore } from '../stores/start'
import { DISCLAIMER } from '../work/wording'
import DialogFrame from './DialogFrame.vue'

const start = useStartStore()
</script>

<template>
  <DialogFrame :title="`Greyway ${start.version}`">
    <p class="mt-0">
      Vessel routes and grey-weighted distance volumes from CT and MR angiograms, after M. Gedda, “Algorithms for
      Grey-Weighted Distance Computations”.
    </p>
    <p>
      <strong>{{ DISCLAIMER }}.</strong> Do not base a diagnosis or a treatment on it.
    </p>
    <p class="hint">Your scans never leave this computer. Greyway is free software under the MIT licence.</p>
  </DialogFrame>
</template>
