<script setup lang="ts">
import { computed, ref } from 'vue'
import { messageOf } from '../../shared/errors'
import type { Grid, PointLps } from '../../shared/volume/grid'
import { locateVoxel, placeInPatient, type Space } from '../../shared/volume/locate'
import DialogFrame from './DialogFrame.vue'

const props = defineProps<{ grid: Grid; action: string }>()
const emit = defineEmits<{ answer: [point: PointLps] }>()

const SPACES = [
  { value: 'voxel', title: 'Voxel indices' },
  { value: 'lps', title: 'LPS, in mm' },
  { value: 'ras', title: 'RAS, in mm' }
]
const space = ref<Space>('voxel')
const text = ref('')
const problem = ref<string>()
const numbers = computed(() =>
  text.value
    .replaceAll('−', '-')
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map(Number)
)

function submit(): void {
  const [a, b, c = props.grid.size[2] === 1 && space.value === 'voxel' ? 0 : NaN, ...more] = numbers.value
  if (more.length > 0 || ![a, b, c].every(Number.isFinite)) {
    problem.value = 'Type three numbers, such as 72, 260, 15.'
    return
  }
  const point = placeInPatient(props.grid, [a, b, c], space.value)
  try {
    locateVoxel(props.grid, point, 'The point')
    emit('answer', point)
  } catch (error) {
    problem.value = messageOf(error)
  }
}
</script>

<template>
  <DialogFrame title="Type a point">
    <div class="d-flex flex-column ga-4 pt-2">
      <v-text-field
        v-model="text"
        label="Coordinates"
        placeholder="72, 260, 15"
        autofocus
        :error-messages="problem"
        @keydown.enter.prevent="submit"
      />
      <v-select v-model="space" label="Given as" :items="SPACES" />
    </div>
    <template #actions>
      <v-btn color="primary" variant="flat" @click="submit">{{ action }}</v-btn>
    </template>
  </DialogFrame>
</template>
