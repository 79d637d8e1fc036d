<script setup lang="ts">
import { computed } from 'vue'
import { GENERATED_IMAGES, IMAGE_TITLES, STUDIES, STUDY_TITLES } from '../../../shared/distance/compare/choices'
import { COSTS } from '../../../shared/distance/costs'
import { useCompareStore } from '../../stores/compare'
import { useScanStore } from '../../stores/scan'
import ChoiceChips from './ChoiceChips.vue'
import CompareOptions from './CompareOptions.vue'
import { SIZES, usesScan } from './form'
import MethodPicker from './MethodPicker.vue'

const CROP_SIDES = [32, 48, 64, 96, 128, 256].map((value) => ({ value, title: `${value} voxels wide` }))
const STUDY_CHOICES = STUDIES.map((value) => ({ value, label: STUDY_TITLES[value] }))

const { form } = useCompareStore()
const scan = useScanStore()

const sources = computed(() => [
  ...GENERATED_IMAGES.map((value) => ({ value, title: IMAGE_TITLES[value] })),
  { value: 'generated', title: 'All three' },
  { value: 'crop', title: 'Scan crop', props: { disabled: !scan.info } },
  { value: 'scan', title: 'Whole scan', props: { disabled: !scan.info } }
])
</script>

<template>
  <div class="d-flex flex-column ga-2">
    <div class="d-flex ga-2">
      <v-select v-model="form.source" label="Image" :items="sources" class="flex-1-1-0" />
      <v-select
        v-if="!usesScan(form)"
        v-model="form.size"
        label="Size"
        :items="Object.keys(SIZES)"
        class="flex-1-1-0"
      />
      <v-select
        v-if="form.source === 'crop'"
        v-model="form.cropSide"
        label="Cube at the crosshair"
        :items="CROP_SIDES"
        class="flex-1-1-0"
      />
    </div>
    <v-btn-toggle v-model="form.costs" multiple role="group" aria-label="Costs" class="flex-0-0">
      <v-btn v-for="cost in COSTS" :key="cost" :value="cost" :aria-pressed="form.costs.includes(cost)" class="flex-1-1">
        {{ cost.toUpperCase() }}
      </v-btn>
    </v-btn-toggle>
    <MethodPicker v-model="form.methods" />
    <section>
      <h3 class="section-title mb-2">Side studies</h3>
      <ChoiceChips v-model="form.studies" :choices="STUDY_CHOICES" name="Side studies" />
    </section>
    <CompareOptions />
  </div>
</template>
