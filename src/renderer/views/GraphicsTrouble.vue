<script setup lang="ts">
import { useViewStore } from '../stores/view'

const view = useViewStore()
</script>

<template>
  <div class="trouble">
    <v-alert
      v-if="view.graphics === 'lost'"
      type="warning"
      title="The graphics card dropped the views (WebGL context lost)"
    >
      This happens when it runs out of memory, or its driver restarts. All your points and routes are kept.
      <v-btn class="mt-3 d-flex" color="primary" variant="flat" @click="view.graphics = 'ready'"
        >Restore the views</v-btn
      >
    </v-alert>
    <v-alert v-else type="error" title="The views need WebGL 2, which is not available">
      Turn on hardware acceleration in the browser or update the graphics driver, then start Greyway again. Your points
      and routes are kept, and can be saved as a case. The command line works without WebGL.
      <v-btn class="mt-3 d-flex" color="primary" variant="flat" @click="view.graphics = 'ready'">Try again</v-btn>
    </v-alert>
  </div>
</template>

<style scoped>
.trouble {
  position: absolute;
  inset: 0;
  display: grid;
  grid-template-columns: minmax(0, 560px);
  place-content: center;
  padding: 16px;
  background: rgb(var(--v-theme-background));
}
</style>
