<script setup lang="ts">
import { defineAsyncComponent } from 'vue'
import DialogFrame from './DialogFrame.vue'

// Its chart library is large, and most runs never need it.
const ComparePanel = defineAsyncComponent(() => import('../panels/compare/ComparePanel.vue'))
</script>

<template>
  <DialogFrame title="Compare the paper’s methods" :width="1500" height="900">
    <ComparePanel />
  </DialogFrame>
</template>
