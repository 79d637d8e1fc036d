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
    <template v-if="compare.progress">
      <p class="hint text-truncate">{{ compare.progress.stage }}</p>
      <v-progress-linear :model-value="100 * compare.progress.fraction" color="primary" aria-label="Comparison" />
    </template>
    <p v-else-if="warning" class="hint text-warning" role="status">{{ warning }}</p>
    <!-- One button for both, so that the keyboard's focus stays on it. -->
    <v-btn
      type="submit"
      :variant="compare.progress ? 'tonal' : 'flat'"
      :color="compare.progress ? undefined : 'primary'"
      :disabled="!compare.progress && compare.fault !== ''"
      @click.prevent="compare.progress ? compare.cancel() : compare.run()"
    >
      {{ compare.progress ? 'Cancel' : 'Run' }}
    </v-btn>
  </div>
</template>
