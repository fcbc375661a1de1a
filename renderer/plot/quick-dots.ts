import type { Data, PlotData, Shape } from 'plotly.js';
import type { Figure } from '../../core/api.ts';

const MOST_MARKERS = 200;
/** Plotly has this layer, but its type declarations lack it. */
const UNDER_TRACES = 'between' as Shape['layer'];

function isCloud({ mode, marker, x }: Partial<PlotData>): boolean {
  return mode === 'markers' && !marker?.symbol && typeof marker?.color === 'string' && (x?.length ?? 0) > MOST_MARKERS;
}

/**
 * For the screen. Plotly makes an element of every marker, which is slow for thousands. Here a cloud of plain dots is
 * one path of strokes without length, rounded by the style sheet; its trace stays, unseen, for tooltips and clicks.
 */
export function withQuickDots(figure: Figure): Figure {
  const { xaxis, yaxis, shapes = [] } = figure.layout;
  if (xaxis?.type === 'log' || yaxis?.type === 'log') return figure;
  const clouds: Partial<Shape>[] = [];
  const data = (figure.data as Partial<PlotData>[]).flatMap((trace): Data[] => {
    if (!isCloud(trace)) return [trace];
    const [x, y] = [trace.x as (number | string)[], trace.y as number[]];
    clouds.push({
      type: 'path',
      path: x.map((across, at) => `M${across},${y[at]}Z`).join(''),
      line: { color: trace.marker!.color as string, width: trace.marker!.size as number },
      // Over the lines of a time plot, but under the best run of a dotty plot.
      layer: xaxis?.type === 'date' ? 'above' : UNDER_TRACES,
    });
    const inLegend = { ...trace, x: [null], y: [null], hoverinfo: 'skip' as const };
    return [{ ...trace, mode: 'none', showlegend: false }, inLegend];
  });
  return { data, layout: { ...figure.layout, shapes: [...shapes, ...clouds] } };
}
