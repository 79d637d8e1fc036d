<script setup lang="ts">
import { computed, ref } from 'vue'
import type { ScanSelection } from '../../shared/protocol/scan'
import type { Size3 } from '../../shared/volume/grid'
import NumberField from '../controls/NumberField.vue'
import { cropInRefusal, type CropBox } from '../work/crop'
import { counted, inWindowWords, sizeText } from '../work/wording'
import DialogFrame from './DialogFrame.vue'

/** Either the reader's `refusal` of a scan that is too large, or the part that is open now. */
const props = defineProps<{ refusal?: string; box?: CropBox; size?: Size3 }>()
const emit = defineEmits<{ answer: [selection: ScanSelection] }>()

const { box, size } = props.box ? props : cropInRefusal(props.refusal ?? '')
const ranges = ref((box ?? []).map(([first, after]) => ({ first, last: after - 1 })))
const counts = computed(() => ranges.value.map(({ first, last }) => last - first + 1))
const valid = computed(() => counts.value.every((count) => count > 0))

function crop(): void {
  const [i, j, k] = ranges.value.map(({ first, last }) => [first, last + 1] as const)
  emit('answer', { crop: [i, j, k] })
}
</script>

<template>
  <DialogFrame title="Open a part of the scan">
    <v-alert v-if="refusal" type="warning" class="mb-3" :text="inWindowWords(refusal)" />
    <p class="hint">Give the first and last voxel to keep along each of the file’s axes. They count from 0.</p>
    <div v-for="(range, axis) in ranges" :key="axis" class="d-flex ga-3 mt-4">
      <NumberField
        v-for="side in ['first', 'last'] as const"
        :key="side"
        v-model="range[side]"
        :label="`${['Columns', 'Rows', 'Slices'][axis]}: ${side}`"
        :min="0"
        :max="size && size[axis] - 1"
        whole
        required
      />
    </div>
    <p class="hint mt-3" role="status">
      <template v-if="valid"
        >{{ sizeText(counts) }}: {{ counted(counts[0] * counts[1] * counts[2], 'voxel') }}</template
      >
      <template v-else>A first voxel cannot come after the last.</template>
    </p>
    <template #actions>
      <v-btn color="primary" variant="flat" :disabled="!valid" @click="crop">Open this part</v-btn>
    </template>
  </DialogFrame>
</template>
