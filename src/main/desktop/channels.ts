/** The messages between the preload and the main process. The last two go to the page. */
export const CHANNELS = {
  pick: 'greyway:pick',
  pickTarget: 'greyway:pick-target',
  adopt: 'greyway:adopt',
  unsaved: 'greyway:unsaved',
  listening: 'greyway:listening',
  command: 'greyway:command',
  open: 'greyway:open'
} as const
