<script setup lang="ts">
import { keyLabel } from '../actions/keys'
import { ANALYSIS_GESTURES } from '../analysis/controls'
import { VIEW_GESTURES } from '../views/gestures'
import DialogFrame from './DialogFrame.vue'

const props = defineProps<{ commands: { title: string; keys?: string[] }[] }>()
const sheets = {
  Anywhere: props.commands.flatMap(({ keys, title }) =>
    keys ? { keys: keyLabel(keys[0]), action: title.replace('…', '') } : []
  ),
  'In a view': VIEW_GESTURES,
  'Along a route': ANALYSIS_GESTURES
}
</script>

<template>
  <DialogFrame title="Keys and mouse" :width="1020">
    <div class="d-flex flex-wrap ga-6">
      <section v-for="(rows, title) in sheets" :key="title" class="sheet">
        <h3 class="section-title mb-2">{{ title }}</h3>
        <dl>
          <template v-for="{ keys, action } in rows" :key="keys">
            <dt class="text-primary">{{ keys }}</dt>
            <dd class="ma-0">{{ action }}</dd>
          </template>
        </dl>
      </section>
    </div>
  </DialogFrame>
</template>

<style scoped>
.sheet {
  flex: 1 1 380px;
}
dl {
  display: grid;
  grid-template-columns: max-content 1fr;
  gap: 3px 16px;
  margin: 0;
  font-size: 0.93rem;
  line-height: 1.4;
}
</style>
