import type vtkProp from '@kitware/vtk.js/Rendering/Core/Prop'
import { inject, onScopeDispose, type InjectionKey } from 'vue'
import type { Stage } from './stage'

/** What a canvas offers the components that put things into it. */
export interface Scene {
  readonly stage: Stage
  /** Says that something has changed. Many calls make one drawing. */
  redraw(): void
}

export const SCENE: InjectionKey<Scene> = Symbol('scene')

/** Keeps an actor in the enclosing canvas for as long as the calling component lasts. */
export function useInScene(actor: vtkProp, layer = 0): Scene {
  const scene = inject(SCENE)
  if (!scene) throw new Error('An actor needs a canvas around it.')
  const renderer = scene.stage.layers[layer]
  renderer.addViewProp(actor)
  scene.redraw()
  onScopeDispose(() => {
    if (renderer.isDeleted()) return
    renderer.removeViewProp(actor)
    scene.redraw()
  })
  return scene
}
