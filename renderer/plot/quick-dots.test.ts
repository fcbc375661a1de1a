import { expect, test } from 'vitest';
import { withQuickDots } from './quick-dots.ts';

const x = Array.from({ length: 300 }, (_, at) => at);
const cloud = {
  mode: 'markers' as const,
  x,
  y: x.map((at) => -at / 2),
  customdata: x,
  marker: { color: 'blue', size: 4 },
};

test('a cloud becomes one path through every dot, and keeps its runs for clicks', () => {
  const { data, layout } = withQuickDots({ data: [cloud], layout: {} });
  expect(layout.shapes![0]!.path!.split('Z').slice(-3)).toEqual(['M298,-149', 'M299,-149.5', '']);
  expect(data[0]).toMatchObject({ mode: 'none', x, customdata: x });
});

test('on a log axis the markers stay', () => {
  expect(withQuickDots({ data: [cloud], layout: { yaxis: { type: 'log' } } }).data).toEqual([cloud]);
});
