<script setup lang="ts">
import { mdiAutoFix } from '@mdi/js'
import { useFindingStore } from '../../stores/finding'
import { inWindowWords } from '../../work/wording'

const finding = useFindingStore()
</script>

<template>
  <div v-if="finding.offered" class="mx-2 mb-2">
    <v-btn
      :prepend-icon="mdiAutoFix"
      color="primary"
      variant="flat"
      block
      :disabled="finding.searching"
      @click="finding.find"
    >
      Find the aorta and iliacs
    </v-btn>
    <p v-if="finding.problem" class="hint text-warning mt-2 px-1" role="alert">{{ inWindowWords(finding.problem) }}</p>
  </div>
  <p v-for="notice in finding.notices" :key="notice" class="hint text-warning mx-3 mb-2" role="status">
    {{ inWindowWords(notice) }}
  </p>
</template>
