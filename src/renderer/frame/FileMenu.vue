<script setup lang="ts">
import { mdiMenuDown } from '@mdi/js'
import { canRun, COMMANDS, runCommand, type CommandId } from '../actions/commands'
import { keyLabel } from '../actions/keys'
import { openFile } from '../actions/open'
import { useStartStore } from '../stores/start'
import PathText from './PathText.vue'

const GROUPS: CommandId[][] = [
  ['open-files', 'open-folder', 'open-case', 'open-sample'],
  ['save-case', 'save-case-as', 'import-points', 'export'],
  ['scan-details', 'reset-views', 'close-scan', 'about']
]
const MOST_RECENT = 4
const start = useStartStore()
</script>

<template>
  <v-menu>
    <template #activator="{ props: activator }">
      <v-btn v-bind="activator" :append-icon="mdiMenuDown">File</v-btn>
    </template>
    <v-list role="menu" aria-label="File" width="320" border class="menu">
      <template v-for="(group, n) in GROUPS" :key="n">
        <v-divider v-if="n > 0" class="my-1" />
        <v-list-item
          v-for="id in group"
          :key="id"
          role="menuitem"
          :title="COMMANDS[id].title"
          :disabled="!canRun(id)"
          @click="runCommand(id)"
        >
          <template #append
            ><span class="hint">{{ keyLabel(COMMANDS[id].keys?.[0] ?? '') }}</span></template
          >
        </v-list-item>
      </template>
      <v-divider v-if="start.recent.length > 0" class="my-1" />
      <v-list-item
        v-for="({ file, selection, folder, fingerprint }, n) in start.recent.slice(0, MOST_RECENT)"
        :key="n"
        role="menuitem"
        :title="file.name"
        @click="openFile(file, selection, fingerprint)"
      >
        <PathText class="d-block" :text="folder" />
        <template #append><span class="hint ml-2">Recent</span></template>
      </v-list-item>
    </v-list>
  </v-menu>
</template>

<style scoped>
.menu .v-list-item {
  min-height: 32px;
}
</style>
