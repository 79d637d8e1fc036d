<script setup lang="ts">
import {
  mdiChartBar,
  mdiInformationOutline,
  mdiContentSaveOutline,
  mdiExportVariant,
  mdiHelpCircleOutline,
  mdiRedo,
  mdiUndo
} from '@mdi/js'
import { runCommand } from '../actions/commands'
import IconButton from '../controls/IconButton.vue'
import { useCaseStore } from '../stores/case'
import { useNoticesStore } from '../stores/notices'
import { useScanStore } from '../stores/scan'
import { useWorkStore } from '../stores/work'
import { counted, DISCLAIMER } from '../work/wording'
import FileMenu from './FileMenu.vue'
import FramePicker from './FramePicker.vue'
import PathText from './PathText.vue'
import { whereText } from './scan-label'

const scan = useScanStore()
const work = useWorkStore()
const notices = useNoticesStore()
const kept = useCaseStore()
</script>

<template>
  <header class="bar bg-surface">
    <img src="../logo.svg" alt="" width="26" height="26" />
    <h1 class="text-title-medium font-weight-bold my-0 ml-1 mr-2">Greyway</h1>
    <FileMenu />
    <template v-if="scan.info">
      <IconButton :icon="mdiContentSaveOutline" label="Save the case" @click="runCommand('save-case')" />
      <IconButton
        :icon="mdiUndo"
        :label="work.undoLabel ? `Undo: ${work.undoLabel}` : 'Undo'"
        :disabled="!work.undoLabel"
        @click="work.undo"
      />
      <IconButton
        :icon="mdiRedo"
        :label="work.redoLabel ? `Redo: ${work.redoLabel}` : 'Redo'"
        :disabled="!work.redoLabel"
        @click="work.redo"
      />
      <strong v-if="work.work.caseId" class="text-truncate name ml-3" title="Case ID" data-testid="case-id">{{
        work.work.caseId
      }}</strong>
      <v-btn class="scan" title="Scan details" @click="runCommand('scan-details')">
        <span class="text-truncate name" data-testid="scan-name">{{ scan.info.description }}</span>
        <PathText class="ml-2" data-testid="scan-place" :text="whereText({ ...scan.info, address: scan.address })" />
      </v-btn>
      <FramePicker v-if="scan.info.frameCount > 1" :count="scan.info.frameCount" />
      <v-btn
        v-if="notices.all.length > 0"
        :prepend-icon="mdiInformationOutline"
        color="warning"
        size="small"
        :aria-expanded="notices.shown"
        @click="notices.shown = !notices.shown"
        >{{ counted(notices.all.length, 'notice') }}</v-btn
      >
      <span v-if="kept.unsaved" class="hint">Unsaved</span>
    </template>
    <span class="hint disclaimer text-truncate">{{ DISCLAIMER }}</span>
    <v-btn :prepend-icon="mdiChartBar" title="Compare the paper’s methods" @click="runCommand('compare')"
      >Compare methods</v-btn
    >
    <IconButton :icon="mdiHelpCircleOutline" label="Keys and mouse" @click="runCommand('shortcuts')" />
    <v-btn
      v-if="scan.info"
      :prepend-icon="mdiExportVariant"
      color="primary"
      :variant="work.work.ends.length + work.work.seedGroups.length > 0 ? 'flat' : 'tonal'"
      height="30"
      class="ml-1"
      @click="runCommand('export')"
      >Export</v-btn
    >
  </header>
</template>

<style scoped>
.bar {
  display: flex;
  flex: none;
  gap: 2px;
  align-items: center;
  height: 42px;
  padding: 0 10px;
  border-bottom: var(--rule);
  white-space: nowrap;
}
.scan {
  flex: 0 1 auto;
  display: flex;
  min-width: 80px;
  max-width: 34vw;
}
.scan :deep(.v-btn__content) {
  min-width: 0;
}
.name {
  flex: none;
  max-width: 190px;
}
.disclaimer {
  margin: 0 8px 0 auto;
  padding-left: 16px;
  /* It gives way long before the scan's name does. */
  flex-shrink: 100;
}
</style>
