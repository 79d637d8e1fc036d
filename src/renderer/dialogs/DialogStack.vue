<script setup lang="ts">
import { useDialogsStore } from '../stores/dialogs'

const dialogs = useDialogsStore()
</script>

<template>
  <component
    :is="dialog.component"
    v-for="dialog in dialogs.open"
    :key="dialog.id"
    v-bind="dialog.props"
    @answer="dialog.answer"
    @close="dialog.answer()"
  />
</template>
