<script setup lang="ts">
import { mdiClose, mdiContentCut, mdiEyeOffOutline, mdiEyeOutline, mdiFormatListBulleted } from '@mdi/js'
import { computed, ref, watchEffect } from 'vue'
import { chooseTool } from '../../actions/tools'
import IconButton from '../../controls/IconButton.vue'
import { useToolStore } from '../../stores/tool'
import { useTreeStore } from '../../stores/tree'
import { useWorkStore } from '../../stores/work'
import { counted, inWindowWords } from '../../work/wording'
import BranchList from './BranchList.vue'

const work = useWorkStore()
const tool = useToolStore()
const tree = useTreeStore()
const listed = ref(false)

const cutting = computed(() => tool.tool === 'cut')
watchEffect(() => cutting.value && tree.shown.length === 0 && chooseTool('navigate'))
const cutCount = computed(() => (tree.grown?.branches.length ?? 0) - tree.branches.length)
</script>

<template>
  <section v-if="work.work.tree" class="panel-section" aria-label="Vessel tree">
    <div class="d-flex align-center my-n2 mr-n1">
      <h2 class="section-title flex-grow-1">Vessel tree</h2>
      <span v-if="tree.growing" class="hint mr-1">growing…</span>
      <template v-else-if="tree.grown">
        <span class="hint mr-1" data-testid="branch-count">{{
          counted(tree.branches.length, 'branch', 'branches')
        }}</span>
        <template v-if="tree.visible">
          <IconButton
            :icon="mdiContentCut"
            label="Cut branches off"
            :aria-pressed="cutting"
            :color="cutting ? 'primary' : undefined"
            @click="chooseTool(cutting ? 'navigate' : 'cut')"
          />
          <IconButton
            :icon="mdiFormatListBulleted"
            label="List the branches"
            :aria-expanded="listed"
            @click="listed = !listed"
          />
        </template>
        <IconButton
          :icon="tree.visible ? mdiEyeOutline : mdiEyeOffOutline"
          :label="tree.visible ? 'Hide the tree' : 'Show the tree'"
          @click="tree.visible = !tree.visible"
        />
      </template>
      <IconButton :icon="mdiClose" label="Delete the tree" @click="work.edit('delete the tree', { tree: null })" />
    </div>
    <div v-if="tree.problem" role="alert">
      <p class="hint text-warning">{{ inWindowWords(tree.problem) }}</p>
      <p v-if="!work.work.start" class="hint mt-1">It can also grow from a start that you click.</p>
      <v-btn size="small" variant="tonal" class="mt-1" @click="tree.plant">
        {{ work.work.start ? 'Grow it from the start' : 'Try again' }}
      </v-btn>
    </div>
    <template v-else-if="tree.grown && tree.visible">
      <p class="hint">
        {{
          cutting
            ? 'Click a branch to cut it off, with all that grows from it.'
            : 'Click a branch to make it a route. A right-click cuts it off.'
        }}
      </p>
      <p v-for="notice in tree.notices" :key="notice" class="hint text-warning">{{ inWindowWords(notice) }}</p>
      <div v-if="cutCount > 0 || tree.startMoved" class="d-flex flex-wrap ga-2">
        <v-btn v-if="cutCount > 0" size="small" variant="tonal" @click="tree.restoreCuts">
          Bring back {{ counted(cutCount, 'branch', 'branches') }}
        </v-btn>
        <v-btn v-if="tree.startMoved" size="small" variant="tonal" @click="tree.plant">Grow it from the start</v-btn>
      </div>
      <BranchList v-if="listed" />
    </template>
  </section>
</template>
