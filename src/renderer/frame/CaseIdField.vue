<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { exportName } from '../../shared/text/file-names'
import { useWorkStore } from '../stores/work'

const work = useWorkStore()
const typed = ref('')
watch(
  () => work.work.caseId,
  (caseId) => (typed.value = caseId),
  { immediate: true }
)
const example = computed(() => exportName(typed.value.trim() || 'P017', 'report', 'html'))

function commit(): void {
  const caseId = typed.value.trim()
  if (caseId !== work.work.caseId) work.edit('set the case ID', { caseId })
}
</script>

<template>
  <div class="case-id">
    <v-text-field
      v-model="typed"
      label="Case ID"
      maxlength="80"
      autocomplete="off"
      persistent-placeholder
      @blur="commit"
      @keydown.enter="commit"
    />
    <p class="hint">It heads the report and names the files, as in {{ example }}. Use a study’s code, not a name.</p>
  </div>
</template>

<style scoped>
.case-id {
  display: grid;
  grid-template-columns: 220px 1fr;
  gap: 12px;
  align-items: center;
}
</style>
