<script setup lang="ts">
import type { Volume } from '../../../shared/volume/volume'
defineProps<{ volume: Volume }>()
</script>
<template><div /></template>
