<script setup lang="ts">
import DialogFrame from './DialogFrame.vue'
</script>

<template>
  <DialogFrame title="Compare the paper’s methods" :width="1500" height="900">
  </DialogFrame>
</template>
