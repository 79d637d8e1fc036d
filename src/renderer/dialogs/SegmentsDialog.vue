<script setup lang="ts">
import { ref } from 'vue'
import type { Segment } from '../../shared/protocol/scan'
import { counted } from '../work/wording'
import DialogFrame from './DialogFrame.vue'

const { segments } = defineProps<{ fileName: string; segments: readonly Segment[] }>()
const emit = defineEmits<{ answer: [numbers: number[]] }>()
const all = segments.map(({ number }) => number)
const chosen = ref(all)
</script>

<template>
  <DialogFrame title="Choose segments">
    <p class="mt-0 mb-2">{{ fileName }} holds {{ counted(segments.length, 'segment') }}.</p>
    <v-btn variant="tonal" class="mb-1" @click="chosen = chosen.length < all.length ? all : []">
      {{ chosen.length < all.length ? 'Select all' : 'Select none' }}
    </v-btn>
    <v-checkbox
      v-for="{ number, name } in segments"
      :key="number"
      v-model="chosen"
      :value="number"
      :label="name ? `${number}: ${name}` : `Segment ${number}`"
      density="compact"
      hide-details
    />
    <template #actions>
      <v-btn color="primary" variant="flat" :disabled="chosen.length === 0" @click="emit('answer', chosen)">
        Read {{ counted(chosen.length, 'segment') }}
      </v-btn>
    </template>
  </DialogFrame>
</template>
