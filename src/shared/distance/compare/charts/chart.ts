import { BarChart, HeatmapChart, LineChart } from 'echarts/charts'
import type { BarSeriesOption, HeatmapSeriesOption, LineSeriesOption } from 'echarts/charts'
import { GridComponent, LegendPlainComponent, TitleComponent, VisualMapContinuousComponent } from 'echarts/components'
import type * as components from 'echarts/components'
import { init, use, type ComposeOption } from 'echarts/core'
import { SVGRenderer } from 'echarts/renderers'

use([BarChart, HeatmapChart, LineChart, SVGRenderer])
use([GridComponent, LegendPlainComponent, TitleComponent, VisualMapContinuousComponent])

export type ChartOption = ComposeOption<
  | BarSeriesOption
  | HeatmapSeriesOption
  | LineSeriesOption
  | components.GridComponentOption
  | components.LegendComponentOption
  | components.VisualMapComponentOption
>

export interface Chart {
  /** For a file name. */
  readonly name: string
  readonly title: string
  readonly subtitle: string
  readonly heightPx: number
  readonly option: ChartOption
}

/** From Okabe and Ito's palette, which is safe for colour-blind readers. These read well on white and on black. */
export const SERIES_COLOURS = ['#56b4e9', '#e69f00', '#009e73', '#cc79a7']

const INKS = {
  light: { strong: '#1c2128', text: '#444c56', rule: '#dde1e6', paper: '#ffffff' },
  dark: { strong: '#e6eaf0', text: '#b4bcc8', rule: '#333a44', paper: 'transparent' }
}

/** The chart as an SVG document. It needs no DOM, so the window and the command line draw the very same picture. */
export function chartSvg(chart: Chart, widthPx: number, on: keyof typeof INKS): string {
  const { strong, text, rule, paper } = INKS[on]
  const axis = {
    axisLabel: { color: text },
    nameTextStyle: { color: text },
    axisLine: { lineStyle: { color: rule } },
    axisTick: { show: false },
    splitLine: { lineStyle: { color: rule } }
  }
  const theme = {
    color: SERIES_COLOURS,
    backgroundColor: paper,
    categoryAxis: axis,
    valueAxis: axis,
    logAxis: axis,
    legend: { textStyle: { color: text } },
    visualMap: { textStyle: { color: text } },
    bar: { label: { color: strong } }
  }
  const drawing = init(null, theme, { renderer: 'svg', ssr: true, width: widthPx, height: chart.heightPx })
  drawing.setOption({
    animation: false,
    textStyle: { fontFamily: 'sans-serif' },
    title: {
      text: chart.title,
      subtext: chart.subtitle,
      left: 4,
      top: 4,
      itemGap: 6,
      textStyle: { color: strong, fontSize: 14 },
      subtextStyle: { color: text }
    },
    ...chart.option
  })
  const svg = drawing.renderToSVGString()
  drawing.dispose()
  return svg
}
