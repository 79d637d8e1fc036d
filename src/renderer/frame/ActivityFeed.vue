<script setup lang="ts">
import { computed } from 'vue'
import { isProblem, useActivityStore } from '../stores/activity'
import { inWindowWords } from '../work/wording'

// It has room of its own, under the side panel, the start screen or the top dialog, and so covers nothing.
const activity = useActivityStore()
const tasks = computed(() => activity.tasks.filter((task) => !task.quiet || task.fraction !== null))
</script>

<template>
  <section class="feed" aria-label="Progress and messages">
    <v-sheet v-for="message in activity.messages" :key="message.id" class="item" rounded>
      <v-alert
        :type="message.kind"
        :role="isProblem(message.kind) ? 'alert' : 'status'"
        closable
        close-label="Dismiss"
        @click:close="activity.dismiss(message.id)"
      >
        <strong>{{ message.title }}</strong>
        <p v-if="message.text" class="text-high-emphasis text-body-medium ma-0">{{ inWindowWords(message.text) }}</p>
      </v-alert>
    </v-sheet>
    <v-sheet v-for="task in tasks" :key="task.id" class="item task" color="surface-light" rounded data-testid="task">
      <div class="d-flex align-center ga-2 pl-4 pr-2 py-2">
        <div class="flex-grow-1 overflow-hidden" role="status">
          <div class="text-truncate">{{ task.title }}</div>
          <p class="hint text-truncate">{{ task.stage }}</p>
        </div>
        <v-btn color="primary" @click="task.cancel">Cancel</v-btn>
      </div>
      <v-progress-linear
        color="primary"
        :aria-label="task.title"
        :indeterminate="task.fraction === null"
        :model-value="100 * (task.fraction ?? 0)"
      />
    </v-sheet>
  </section>
</template>

<style scoped>
.feed {
  flex: none;
  max-height: 40vh;
  overflow-y: auto;
}
.item {
  margin: 8px;
  overflow: hidden;
}
/* A bar that glides is laid out anew in every frame, on a core that the work needs. */
.v-progress-linear {
  --v-progress-linear-transition-duration: 0s;
}
/* Work that ends at once never flashes up. */
.task {
  animation: wait 0.3s step-end;
}
@keyframes wait {
  from {
    visibility: hidden;
    height: 0;
    margin: 0;
  }
}
</style>
