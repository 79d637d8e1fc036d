import axe from 'axe-core'
import type { Page } from 'playwright-core'

/** What axe-core finds serious or critical on the page as it is now. With a dialog open, in the dialog. */
export async function seriousFindings(page: Page): Promise<string[]> {
  if (await page.evaluate('!window.axe')) await page.evaluate(axe.source)
  return page.evaluate(async () => {
    // Colours are judged once they have stopped fading in.
    const fading = document.getAnimations().filter((one) => one.effect?.getTiming().iterations === 1)
    await Promise.allSettled(fading.map((one) => one.finished))
    const scope = document.querySelector('.v-dialog, .v-menu.v-overlay--active') ?? document
    const { violations } = await window.axe.run(scope, { resultTypes: ['violations'] })
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`))
  })
}
