import QuestionDialog from '../dialogs/QuestionDialog.vue'
import { useCaseStore } from '../stores/case'
import { useDialogsStore } from '../stores/dialogs'

/** `choices` gives each answer its button's text. The last is the suggested one. Cancel gives `undefined`. */
export function ask<Choice extends string>(
  title: string,
  text: string,
  choices: Record<Choice, string>
): Promise<Choice | undefined> {
  return useDialogsStore().show<Choice>(QuestionDialog, { title, text, choices })
}

/** Whether the present work may be replaced: it is saved, or the user has given it up. */
export async function mayReplaceWork(): Promise<boolean> {
  const kept = useCaseStore()
  if (!kept.unsaved) return true
  const choice = await ask('Save your work first?', 'The points and settings on this scan have unsaved changes.', {
    discard: 'Don’t save',
    save: 'Save'
  })
  return choice === 'save' ? kept.save() : choice === 'discard'
}
