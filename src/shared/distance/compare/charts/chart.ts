import { BarChart, HeatmapChart, LineChart } from 'echarts/charts'
import type { BarSeriesOption, HeatmapSeriesOption, LineSeriesOption } from 'echarts/charts'
import { GridComponent, LegendPlainComponent, TitleComponent, VisualMapContinuousComponent } from 'echarts/components'
import type * as components from 'echarts/components'
import { init, use, type ComposeOption, type EChartsType } from 'echarts/core'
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
  light: { strong: '#1c2128', text: '#444c56', rule: '#dde1e6', paper: '#ffffff', font: 'sans-serif' },
  dark: { strong: '#e6eaf0', text: '#b4bcc8', rule: '#333a44', paper: 'transparent', font: 'Inter Variable' }
}

/** The chart as an SVG document on white. It needs no DOM. */
export function chartSvg(chart: Chart, widthPx: number): string {
  const drawing = drawChart(chart, widthPx, null)
  const svg = drawing.renderToSVGString()
  drawing.dispose()
  return svg
}

/** Draws into an element of the dark window, or off screen if there is none. The caller disposes of the drawing. */
export function drawChart(chart: Chart, widthPx: number, element: Parameters<typeof init>[0]): EChartsType {
  const { strong, text, rule, paper, font } = element ? INKS.dark : INKS.light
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
  const drawing = init(element, theme, { renderer: 'svg', ssr: !element, width: widthPx, height: chart.heightPx })
  drawing.setOption({
    animation: false,
    textStyle: { fontFamily: font },
    title: {
      text: chart.title,
      subtext: chart.subtitle,
      left: 0,
      top: 0,
      itemGap: 8,
      textStyle: { color: strong, fontSize: 14 },
      subtextStyle: { color: text }
    },
    ...chart.option
  })
  return drawing
}
