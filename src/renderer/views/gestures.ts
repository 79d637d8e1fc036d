/** What the mouse and the keys do in the views, for the help sheet. */
export const VIEW_GESTURES: readonly { keys: string; action: string }[] = [
  { keys: 'Click', action: 'Use the tool. On a slab or in 3D, at the depth of the vessel under the cursor' },
  { keys: 'Drag a point', action: 'Move it' },
  { keys: 'Right-click a point', action: 'Delete it' },
  { keys: 'Click a branch or a dotted way', action: 'Make it a route, or take that way' },
  { keys: 'Right-click a branch', action: 'Cut it off the tree' },
  { keys: 'Wheel', action: 'Scroll through the slices (ten at a time with Shift); zoom in 3D' },
  { keys: 'Drag', action: 'Move the crosshair; turn the 3D view' },
  { keys: 'Ctrl + drag', action: 'Window (sideways) and level (up and down)' },
  { keys: 'Right-drag, Ctrl + wheel', action: 'Zoom' },
  { keys: 'Middle-drag, Shift + drag', action: 'Pan' },
  { keys: 'Arrows', action: 'Move the crosshair by a voxel (ten with Shift); turn the 3D view' },
  { keys: 'Page Up, Page Down', action: 'Next and previous slice' },
  { keys: 'Home, End', action: 'First and last slice' },
  { keys: 'Ctrl + arrows', action: 'Window and level' },
  { keys: 'Enter', action: 'Use the tool at the crosshair' },
  { keys: '+, -, 0', action: 'Zoom in, zoom out, fit the view' },
  { keys: 'M', action: 'Maximise the view, or show all four' }
]
