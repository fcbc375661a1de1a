import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  axisTouching,
  axisWithin,
  datesOfAxis,
  daysInMonth,
  dayTick,
  formatTick,
  overlap,
  parseIsoDate,
  parsePeriod,
  STEPS,
  tickOfDay,
} from './calendar.ts';

describe('dates', () => {
  test('count leap days as the calendar does', () => {
    expect([1900, 2000, 2003, 2004].map((year) => daysInMonth(year, 2))).toEqual([28, 29, 28, 29]);
    expect(formatTick('day', dayTick(2004, 1, 60))).toBe('2004-02-29');
    expect(formatTick('day', dayTick(1968, 1, 366))).toBe('1968-12-31');
  });

  test('read back as they are written, before 1970 too', () => {
    const days = fc.integer({ min: dayTick(1, 1, 1), max: dayTick(9999, 12, 31) });
    fc.assert(
      fc.property(fc.constantFrom(...STEPS), days, (step, day) => {
        const tick = tickOfDay(step, day);
        expect(parseIsoDate(formatTick(step, tick))).toEqual({ step, tick });
      }),
    );
  });

  test.each(['2003-02-29', '2003-13', '2003-00-10', '03-01-31', '2003-1-1', ''])('"%s" is none', (text) => {
    expect(parseIsoDate(text)).toBeUndefined();
  });
});

describe('periods', () => {
  test('take a year or a month as all its days', () => {
    expect(parsePeriod('2003..2004-02')).toEqual({ from: '2003-01-01', to: '2004-02-29' });
  });

  test('are refused when reversed or incomplete', () => {
    expect(() => parsePeriod('2005..2003')).toThrow(/ends before it starts/);
    expect(() => parsePeriod('2005-2008')).toThrow(/not a period/);
  });

  test('overlap on a single shared day, and not when they only touch', () => {
    const first = parsePeriod('2003..2003');
    expect(overlap(first, parsePeriod('2003-12-31..2005'))).toEqual({ from: '2003-12-31', to: '2003-12-31' });
    expect(overlap(first, parsePeriod('2004..2005'))).toBeUndefined();
  });

  test('hold whole months only, but touch partial ones', () => {
    const period = parsePeriod('2003-01-02..2003-04-29');
    expect(datesOfAxis(axisWithin('month', period))).toEqual(['2003-02', '2003-03']);
    expect(datesOfAxis(axisTouching('month', period))).toEqual(['2003-01', '2003-02', '2003-03', '2003-04']);
    expect(axisWithin('year', period).length).toBe(0);
  });
});
