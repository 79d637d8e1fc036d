<script setup lang="ts">
import { computed } from 'vue'
import { isProblem, useActivityStore } from '../stores/activity'
import { inWindowWords } from '../work/wording'

/** With no scan to keep in view, it stands where the user is looking. */
defineProps<{ centred: boolean }>()
const activity = useActivityStore()
const tasks = computed(() => activity.tasks.filter((task) => !task.quiet || task.fraction !== null))
</script>

<template>
  <section class="feed" :class="{ centred }" aria-label="Progress and messages">
    <v-sheet v-for="message in activity.messages" :key="message.id" rounded elevation="3">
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
    <v-sheet
      v-for="task in tasks"
      :key="task.id"
      class="task"
      color="surface-light"
      rounded
      elevation="3"
      data-testid="task"
    >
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
  position: fixed;
  right: 12px;
  bottom: 12px;
  z-index: 8000;
  display: flex;
  flex-direction: column;
  gap: 8px;
  width: min(400px, 90vw);
  max-height: 80vh;
  overflow-y: auto;
}
.centred {
  right: 50%;
  bottom: 6vh;
  translate: 50%;
}
/* Work that ends at once never flashes up. */
.task {
  flex: none;
  overflow: hidden;
  animation: wait 0.3s step-end;
}
@keyframes wait {
  from {
    visibility: hidden;
  }
}
</style>
