<script setup lang="ts">
import { mdiFileImageOutline, mdiFlaskOutline, mdiFolderOpenOutline } from '@mdi/js'
import { runCommand } from '../actions/commands'
import EarlierWork from './EarlierWork.vue'

const WAYS_IN = [
  {
    id: 'open-files',
    icon: mdiFileImageOutline,
    title: 'Open a file',
    text: 'DICOM, NIfTI, NRRD, MetaImage and more, a zip file or a saved case'
  },
  {
    id: 'open-folder',
    icon: mdiFolderOpenOutline,
    title: 'Open a DICOM folder',
    text: 'A study or a disc. You then choose the series'
  },
  {
    id: 'open-sample',
    icon: mdiFlaskOutline,
    title: 'Try the sample',
    text: 'A generated CT of an aorta and two iliacs, with a stenosis'
  }
] as const
</script>

<template>
  <main class="d-flex flex-grow-1 overflow-y-auto">
    <div class="page">
      <div class="text-center">
        <img src="../logo.svg" alt="" width="64" height="64" />
        <h2 class="text-headline-large my-2">Two clicks, one measured vessel</h2>
        <p class="text-medium-emphasis ma-0">
          Open a CT or MR angiogram, click a start and an end, read the measures, and export.
        </p>
      </div>
      <div class="ways">
        <v-card
          v-for="{ id, icon, title, text } in WAYS_IN"
          :key="id"
          tag="button"
          type="button"
          class="way"
          border
          flat
          rounded="lg"
          @click="runCommand(id)"
        >
          <v-icon :icon="icon" color="primary" size="32" />
          <span class="text-title-medium font-weight-bold">{{ title }}</span>
          <span class="hint">{{ text }}</span>
        </v-card>
      </div>
      <p class="hint text-center">Or drop files or a folder anywhere in this window. Nothing leaves this computer.</p>
      <EarlierWork />
    </div>
  </main>
</template>

<style scoped>
.page {
  display: flex;
  flex-direction: column;
  gap: 22px;
  width: min(820px, 100%);
  margin: auto;
  padding: 24px 24px 6vh;
}
.ways {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(200px, 1fr));
  gap: 14px;
}
.way {
  display: flex;
  flex-direction: column;
  gap: 6px;
  align-items: center;
  padding: 22px 18px;
  font: inherit;
}
</style>
