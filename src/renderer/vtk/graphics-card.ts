import { promiseTimeout } from '@vueuse/core'

let onCard: boolean | undefined

/** False where WebGL runs on the processor, as it does in virtual machines and over remote desktops. */
export function hasGraphicsCard(): boolean {
  if (onCard !== undefined) return onCard
  const gl = document.createElement('canvas').getContext('webgl2')
  if (!gl) return false
  const names = gl.getExtension('WEBGL_debug_renderer_info')
  const name = String(gl.getParameter(names?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER))
  gl.getExtension('WEBGL_lose_context')?.loseContext()
  return (onCard = !/swiftshader|llvmpipe|softpipe|software|basic render/i.test(name))
}

/** Resolves when all that has been asked of the context is drawn, without blocking the page meanwhile. */
export async function finished(gl: WebGL2RenderingContext): Promise<void> {
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0)
  if (!fence) return
  gl.flush()
  while (gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED) await promiseTimeout(2)
  gl.deleteSync(fence)
}
