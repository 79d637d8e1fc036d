<script setup lang="ts">
import DialogFrame from './DialogFrame.vue'

const props = defineProps<{ title: string; text: string; choices: Record<string, string> }>()
const emit = defineEmits<{ answer: [choice: string] }>()
const suggested = Object.keys(props.choices).at(-1)
</script>

<template>
  <DialogFrame :title="title" :width="560">
    {{ text }}
    <template #actions>
      <v-btn
        v-for="(label, choice) in choices"
        :key="choice"
        :variant="choice === suggested ? 'flat' : 'tonal'"
        :color="choice === suggested ? 'primary' : undefined"
        @click="emit('answer', choice)"
      >
        {{ label }}
      </v-btn>
    </template>
  </DialogFrame>
</template>
