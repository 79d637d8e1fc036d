<script setup lang="ts">
import { computed } from 'vue'
import { slowWarning } from '../../../shared/distance/compare/plan'
import { useCompareStore } from '../../stores/compare'

const compare = useCompareStore()
const warning = computed(() => compare.fault || slowWarning(compare.request, compare.voxels))
</script>

<template>
  <div class="d-flex flex-column ga-2">
    <v-alert v-if="compare.error" type="error" :text="compare.error" />
    <p v-if="warning" class="hint warning" role="status">{{ warning }}</p>
    <!-- One button for both, so that the keyboard's focus stays on it. -->
    <v-btn
      type="submit"
      :variant="compare.running ? 'tonal' : 'flat'"
      :color="compare.running ? undefined : 'primary'"
      :disabled="!compare.running && compare.fault !== ''"
      @click.prevent="compare.running ? compare.cancel() : compare.run()"
    >
      {{ compare.running ? 'Stop' : 'Run' }}
    </v-btn>
  </div>
</template>

<style scoped>
.warning {
  color: rgb(var(--v-theme-warning));
}
</style>
