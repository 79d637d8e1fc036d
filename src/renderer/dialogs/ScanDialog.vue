<script setup lang="ts">
import { computed } from 'vue'
import type { ScanSelection } from '../../shared/protocol/scan'
import { openScan, reopenScan } from '../actions/open-scan'
import { useDialogsStore } from '../stores/dialogs'
import { useScanStore } from '../stores/scan'
import { figure, sizeText, spacingText } from '../work/wording'
import CropDialog from './CropDialog.vue'
import DialogFrame from './DialogFrame.vue'

const emit = defineEmits<{ answer: [] }>()
const scan = useScanStore()
const cropped = computed(() => scan.origin?.selection.crop)
const chosenModality = computed(() => scan.origin?.selection.modality ?? 'file')

const MODALITY_NAMES = { file: 'Automatic', ct: 'CT', mr: 'MR', other: 'Other' } as const

const modalityText = computed(() => {
  const { modality, assumedModality } = scan.info ?? {}
  if (assumedModality) return `Not stated. By its values, ${assumedModality === 'CT' ? '' : 'not '}taken for CT`
  return `${modality === 'other' ? 'Other' : modality}${chosenModality.value === 'file' ? '' : ', as you chose'}`
})

const facts = computed(() => {
  if (!scan.info) return {}
  const { description, format, grid, range } = scan.info
  return {
    Description: description,
    Format: format,
    Modality: modalityText.value,
    Size: `${sizeText(grid.size)} voxels${cropped.value ? ', cropped' : ''}`,
    Spacing: spacingText(grid.spacingMm),
    'Origin (LPS)': `${grid.originLps.map((mm) => mm.toFixed(2)).join(', ')} mm`,
    Values: range.map(figure).join(' to ')
  }
})

async function crop(): Promise<void> {
  const size = scan.info?.grid.size
  const open = cropped.value ? { box: cropped.value } : { box: size?.map((count) => [0, count]), size }
  emit('answer')
  const selection = await useDialogsStore().show<ScanSelection>(CropDialog, open)
  if (selection) await reopenScan(selection)
}

async function uncrop(): Promise<void> {
  emit('answer')
  await reopenScan({ crop: undefined })
}

async function chooseModality(choice: keyof typeof MODALITY_NAMES): Promise<void> {
  if (choice === chosenModality.value) return
  emit('answer')
  await reopenScan({ modality: choice === 'file' ? undefined : choice })
}

async function chooseSeries(): Promise<void> {
  emit('answer')
  if (scan.origin) await openScan({ source: scan.origin.source, selection: {} })
}
</script>

<template>
  <DialogFrame title="Scan details">
    <dl class="facts">
      <template v-for="(value, name) in facts" :key="name">
        <dt class="text-medium-emphasis">{{ name }}</dt>
        <dd class="ma-0">{{ value }}</dd>
      </template>
    </dl>
    <div v-if="scan.origin?.source !== 'sample'" class="mt-4" role="group" aria-labelledby="modality-hint">
      <p id="modality-hint" class="hint mb-2">
        Modality: in CT, routes keep off bone, calcium and metal. A change traces them anew.
      </p>
      <div class="d-flex flex-wrap ga-2">
        <v-btn
          v-for="(name, choice) in MODALITY_NAMES"
          :key="choice"
          :color="choice === chosenModality ? 'primary' : undefined"
          :aria-pressed="choice === chosenModality"
          variant="tonal"
          @click="chooseModality(choice)"
          >{{ name }}</v-btn
        >
      </div>
    </div>
    <div v-if="scan.origin?.source !== 'sample'" class="d-flex flex-wrap ga-2 mt-4">
      <v-btn variant="tonal" @click="crop">Crop…</v-btn>
      <v-btn v-if="cropped" variant="tonal" @click="uncrop">Open all of it</v-btn>
      <v-btn v-if="scan.origin?.selection.series" variant="tonal" @click="chooseSeries">Another series…</v-btn>
    </div>
  </DialogFrame>
</template>

<style scoped>
.facts {
  display: grid;
  grid-template-columns: max-content 1fr;
  gap: 6px 24px;
  margin: 0;
}
</style>
