<script setup lang="ts">
/** A small button in a view's corner. */
defineProps<{ icon: string; label: string; active?: boolean }>()
</script>

<template>
  <v-btn :aria-label="label" :title="label" :color="active ? 'primary' : undefined" icon size="26" rounded="sm">
    <v-icon :icon="icon" size="17" />
  </v-btn>
</template>
