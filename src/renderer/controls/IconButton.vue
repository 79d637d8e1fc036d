<script setup lang="ts">
defineProps<{ icon: string; label: string }>()
</script>

<template>
  <v-btn :icon="icon" :aria-label="label" :title="label" density="comfortable" size="small" rounded />
</template>
