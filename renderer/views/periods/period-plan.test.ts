import { expect, test } from 'vitest';
import { parsePeriod } from '../../../core/api.ts';
import { lastThird, without } from './period-plan.ts';

test('the proposed validation is about the last third, in whole years where it can be', () => {
  expect(lastThird(parsePeriod('2008..2016'))).toEqual(parsePeriod('2014..2016'));
  expect(lastThird(parsePeriod('2008..2009'))).toEqual(parsePeriod('2009..2009'));
  expect(lastThird(parsePeriod('2009..2009'))).toEqual(parsePeriod('2009-09..2009'));
});

test('taking a period out of another leaves what is before and after it', () => {
  const whole = parsePeriod('2001..2010');
  expect(without(whole, parsePeriod('2004..2005'))).toEqual([parsePeriod('2001..2003'), parsePeriod('2006..2010')]);
  expect(without(whole, parsePeriod('2000..2012'))).toEqual([]);
  expect(without(whole, parsePeriod('2011..2012'))).toEqual([whole]);
});
