import { type Figure, LIGHT_LOOK, plotText } from '../../core/api.ts';
import { loadPlotly } from './plotly.ts';

export type ImageFormat = 'png' | 'svg';

export interface ImageSize {
  width: number;
  height: number;
}

/** 1,000 px become 3,000: 300 dots an inch across a landscape page. */
const PNG_SCALE = 3;
const CAPTION_HEIGHT = 22;

/** As a data address, on white. */
export async function figureImage({ data, layout }: Figure, format: ImageFormat, size: ImageSize): Promise<string> {
  const onPaper = { data, layout: { ...layout, paper_bgcolor: LIGHT_LOOK.paper } };
  return (await loadPlotly()).toImage(onPaper, { format, ...size, scale: format === 'png' ? PNG_SCALE : 1 });
}

export function withCaption({ data, layout }: Figure, caption: string): Figure {
  if (!caption) return { data, layout };
  const title = {
    text: plotText(caption),
    font: { size: 10, color: LIGHT_LOOK.faint },
    x: 0.99,
    xanchor: 'right',
    y: 1,
    yanchor: 'top',
    pad: { t: 8 },
  } as const;
  return {
    data,
    layout: { ...layout, title, margin: { ...layout.margin, t: (layout.margin?.t ?? 0) + CAPTION_HEIGHT } },
  };
}

export function contentOfImage(address: string): string | Uint8Array {
  const [kind, encoded] = [address.slice(0, address.indexOf(',')), address.slice(address.indexOf(',') + 1)];
  return kind.endsWith('base64')
    ? Uint8Array.from(atob(encoded), (byte) => byte.charCodeAt(0))
    : decodeURIComponent(encoded);
}
