import type * as PlotlyTypes from 'plotly.js';

export type Plotly = typeof PlotlyTypes;

let loading: Promise<Plotly> | undefined;

/** plotly.js is half of the window's code, so it is read when a plot first needs it. */
export function loadPlotly(): Promise<Plotly> {
  loading ??= import('plotly.js-cartesian-dist-min').then((module) => module.default);
  return loading;
}

/** Plotly's own toolbar is out of the keyboard's reach, and offers to send the data to a server. */
export const PLOT_CONFIG = {
  displayModeBar: false,
  showSendToCloud: false,
  showTips: false,
  doubleClick: false,
} as const;

let queue: Promise<unknown> = Promise.resolve();

/** One plot at a time, with a pause after each for clicks and keys. */
export function inDrawingQueue(draw: (plotly: Plotly) => Promise<unknown> | undefined): Promise<void> {
  const turn = queue.then(async () => {
    const drawing = draw(await loadPlotly());
    if (!drawing) return;
    await drawing;
    await new Promise((resolve) => setTimeout(resolve));
  });
  queue = turn.catch(() => undefined);
  return turn;
}
