import { defineStore } from 'pinia'
import { shallowRef, type Component } from 'vue'

interface OpenDialog {
  readonly id: number
  readonly component: Component
  readonly props: object
  answer(value?: unknown): void
}

/** The dialogs on show, the newest on top. */
export const useDialogsStore = defineStore('dialogs', () => {
  const open = shallowRef<OpenDialog[]>([])
  let lastId = 0

  /** Gives what the component emits as `answer`: `undefined` when the user just closes it. */
  function show<Answer = void>(component: Component, props: object = {}): Promise<Answer | undefined> {
    const id = ++lastId
    const focused = document.activeElement
    return new Promise((resolve) => {
      function answer(value?: unknown): void {
        open.value = open.value.filter((dialog) => dialog.id !== id)
        if (focused instanceof HTMLElement) requestAnimationFrame(() => open.value.length || focused.focus())
        resolve(value as Answer | undefined)
      }
      open.value = [...open.value, { id, component, props, answer }]
    })
  }

  function closeAll(): void {
    for (const dialog of open.value) dialog.answer()
  }

  return { open, show, closeAll }
})
