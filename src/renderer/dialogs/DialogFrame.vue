<script setup lang="ts">
import { mdiClose } from '@mdi/js'
import { useId } from 'vue'
import IconButton from '../controls/IconButton.vue'
import ActivityFeed from '../frame/ActivityFeed.vue'
import { useDialogsStore } from '../stores/dialogs'

const { width = 520 } = defineProps<{ title: string; width?: number }>()
const emit = defineEmits<{ close: [] }>()
const titleId = useId()
const dialogs = useDialogsStore()
const ownId = dialogs.open.at(-1)?.id
</script>

<template>
  <v-dialog
    model-value
    class="from-top"
    :max-width="width"
    :aria-labelledby="titleId"
    :transition="false"
    scrollable
    scrim="black"
    opacity="0.6"
    @update:model-value="emit('close')"
  >
    <v-card border rounded="lg">
      <div class="d-flex align-center pl-5 pr-3 pt-3 pb-1">
        <h2 :id="titleId" class="text-title-large flex-grow-1 ma-0">{{ title }}</h2>
        <IconButton :icon="mdiClose" label="Close" @click="emit('close')" />
      </div>
      <v-card-text class="px-5 pt-2 pb-4 text-body-medium" tabindex="0"><slot /></v-card-text>
      <v-card-actions v-if="$slots.actions" class="px-4 pb-3 flex-wrap">
        <v-btn @click="emit('close')">Cancel</v-btn>
        <slot name="actions" />
      </v-card-actions>
      <ActivityFeed v-if="dialogs.open.at(-1)?.id === ownId" class="px-2" />
    </v-card>
  </v-dialog>
</template>

<style scoped>
/* A message adds to the dialog's foot. Were it centred, that would move its buttons from under the mouse. */
.from-top {
  align-items: flex-start;
  padding-top: 3vh;
}
</style>
