<script setup lang="ts">
defineProps<{ text: string }>()
</script>

<template>
  <span class="hint text-truncate path" :title="text"
    ><bdi dir="ltr">{{ text }}</bdi></span
  >
</template>

<style scoped>
/* A path that does not fit loses its start, since its end is what differs between patients. */
.path {
  direction: rtl;
  text-align: left;
}
</style>
