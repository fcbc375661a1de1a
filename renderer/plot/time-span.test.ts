import { expect, test } from 'vitest';
import { shifted, spanBetween, zoomed } from './time-span.ts';

test('zooming and shifting stay on the axis', () => {
  expect(zoomed([0, 99], 0.5, 100)).toEqual([25, 74]);
  expect(zoomed([80, 99], 2, 100)).toEqual([60, 99]);
  expect(zoomed([10, 12], 0.5, 100)).toEqual([10, 12]);
  expect(shifted([70, 89], 1, 100)).toEqual([80, 99]);
  expect(shifted([5, 24], -1, 100)).toEqual([0, 19]);
});

test('a dragged stretch becomes the steps that it touches', () => {
  const axis = { step: 'month', first: 2001 * 12, length: 24 } as const;
  expect(spanBetween(axis, '2001-03-20 14:02:11.5', '2001-08-02')).toEqual([2, 7]);
});
