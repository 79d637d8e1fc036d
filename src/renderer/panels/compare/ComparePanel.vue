<script setup lang="ts">
import { useCompareStore } from '../../stores/compare'
import CompareResults from './CompareResults.vue'
import CompareRun from './CompareRun.vue'
import CompareSetup from './CompareSetup.vue'

const compare = useCompareStore()
</script>

<template>
  <div class="compare">
    <form class="side" novalidate @submit.prevent="compare.run()">
      <CompareSetup class="setup" />
      <CompareRun class="run" />
    </form>
    <CompareResults v-if="compare.result" :result="compare.result" :class="{ 'opacity-40': compare.running }" />
    <!-- Nothing moves here, since an animation would take time from the methods that are being timed. -->
    <p v-else-if="compare.running" class="empty hint">Measuring. Other work on this computer will disturb the times.</p>
    <div v-else class="empty">
      <h3>The paper's methods, side by side</h3>
      <p class="hint">
        Choose an image and some methods, then press Run. Each method computes the same distance map, and is measured
        for time, visits, queue size, memory and errors. The methods and side studies are those of M. Gedda, "Algorithms
        for Grey-Weighted Distance Computations".
      </p>
      <p class="hint mt-3">
        After a label's first letter, L stands for LIFO lists, F for FIFO lists, A for a pointer array and S for a
        static array.
      </p>
    </div>
  </div>
</template>

<style scoped>
.compare {
  display: grid;
  grid-template: minmax(0, 1fr) / 360px minmax(0, 1fr);
  height: 100%;
  min-height: 0;
}

.side {
  display: flex;
  flex-direction: column;
  border-right: var(--rule);
}

.setup {
  flex: 1;
  min-height: 0;
  padding: 8px 16px 8px 0;
  overflow-y: auto;
}

.run {
  padding: 8px 16px 0 0;
  border-top: var(--rule);
}

.empty {
  place-self: center;
  max-width: 32rem;
  text-align: center;
}
</style>
