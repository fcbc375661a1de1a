import fs from 'node:fs';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { isBlocking, UserError } from '../base/problem.ts';
import { decodeText } from '../base/text.ts';
import { dataPath, hasTestData } from '../testing/fixtures.ts';
import { mangled } from '../testing/mangled.ts';
import { parseModelIn } from './model-in.ts';
import { findParameterLines, formatParInf, parseParInf } from './par-inf.ts';
import { MAX_LIST_CHARACTERS, MAX_PARAMETERS } from './typed-lines.ts';

const PARKED = '-----\nv__ESCO.hru   0.8  1\n\n  tried in März: 12 runs';
const CLEAN = `2 : parameters\n50 : runs\n\nr__CN2.mgt -0.2 0.25\nv__GWQMN.gw________1,3 0.5 1500\n\n${PARKED}\n`;
const RANGES = [
  { identifier: 'r__CN2.mgt', min: -0.2, max: 0.25 },
  { identifier: 'v__GWQMN.gw________1,3', min: 0.5, max: 1500 },
];
const parse = (text: string) => parseParInf(text, 'par_inf.txt');
const ranges = (text: string) => parse(text).parameters.map(({ identifier, min, max }) => ({ identifier, min, max }));

describe('par_inf.txt', () => {
  test.each<[string, Uint8Array]>([
    ['UTF-8 with a mark', iconv.encode(CLEAN, 'utf8', { addBOM: true })],
    ['UTF-16', iconv.encode(CLEAN, 'utf-16le', { addBOM: true })],
    ['Windows-1252 with CRLF', iconv.encode(CLEAN.replaceAll('\n', '\r\n'), 'windows-1252')],
    ['CR alone', Buffer.from(CLEAN.replaceAll('\n', '\r'))],
    [
      'decimal commas and tabs',
      Buffer.from(CLEAN.replace(' -0.2 0.25', '\t-0,2\t0,25').replace('0.5 1500', '0,5 1500,0')),
    ],
    ["a spreadsheet's semicolons and quotes", Buffer.from(CLEAN.replace(/(v__GW\S+) 0.5 /, '"$1";0,5;'))],
    ["a word processor's minus and spaces", Buffer.from(CLEAN.replace(' -0.2 ', '\u00a0\u22120.2\u00a0'))],
    ["Fortran's numbers", Buffer.from(CLEAN.replace('-0.2', '-.2').replace('1500', '1.5000E+003'))],
  ])('reads the same from %s', (_, bytes) => {
    expect(parse(decodeText(bytes))).toMatchObject({ parameters: RANGES, runs: 50, parked: PARKED, problems: [] });
  });

  test('spaces inside an identifier do not end it', () => {
    const text =
      '3\n5\nv__precipitation( ){1977001, 1977005}.pcp 0 1\nv__MINTEMP (){1977002}.tmp 0 1\nr__CN2.mgt________1, 3 0 1';
    expect(parse(text).problems).toEqual([]);
    expect(ranges(formatParInf(parse(text))).map(({ identifier }) => identifier)).toEqual([
      'v__precipitation(){1977001,1977005}.pcp',
      'v__MINTEMP(){1977002}.tmp',
      'r__CN2.mgt________1,3',
    ]);
  });

  test('parked text, notes and unreadable lines all survive a save', () => {
    const saved = formatParInf(
      parse(CLEAN.replace('0.25', '0.25 : from Smith\n# wet years').replace(' 1500', ' lots')),
    );
    const { parameters, parked, problems } = parse(saved);
    expect([parameters, problems]).toMatchObject([[{ ...RANGES[0], note: ': from Smith' }], []]);
    expect(parked).toBe(`# wet years\nv__GWQMN.gw________1,3 0.5 lots\n\n${PARKED}`);
    expect(formatParInf(parse(saved))).toBe(saved);
  });

  test('parked lines are switched off, even when no parameter is left', () => {
    expect(findParameterLines(PARKED)).toEqual([{ identifier: 'v__ESCO.hru', min: 0.8, max: 1, line: 2 }]);
    const parked = `12 : old count\n${PARKED}`;
    expect(parse(formatParInf({ parameters: [], runs: 5, parked }))).toMatchObject({
      parameters: [],
      parked,
      problems: [],
    });
  });

  test('a plain list needs no counts', () => {
    expect(ranges('Parameter Min Max\nr__CN2.mgt -0.2 0.25\nv__GWQMN.gw________1,3 0.5 1500')).toEqual(RANGES);
  });

  test.each([
    ['min above max', CLEAN.replace('-0.2', '0.3'), 4, /0.3 is above the maximum 0.25/],
    ['a missing maximum', CLEAN.replace(' 0.25', ''), 4, /lacks a maximum/],
    ['a third number', CLEAN.replace('1500', '1 500'), 5, /one item too many/],
    ['a comma that may be either', CLEAN.replace('1500', '1,500'), 5, /1500 or 1.500/],
    ['a comma that only a note speaks for', CLEAN.replace('1500', '1,500 : in basins 1,2'), 5, /1500 or 1.500/],
    ['a point among decimal commas', CLEAN.replace('0.25', '0,25').replace('1500', '1.500'), 5, /1500 or 1,500/],
    ['a count with a point that may mark thousands', CLEAN.replace('50', '1.000'), 2, /must be a whole number/],
    ['a bad identifier', CLEAN.replace('r__', 'r_'), 4, /two underscores/],
    ['a count that reaches past the dashes', CLEAN.replace('2 :', '3 :'), 1, /counts 3 parameters, but lists 2 above/],
    ['no runs', CLEAN.replace('50', '0'), 2, /simulations must be a whole number/],
    ['too many runs', CLEAN.replace('50', '99999999999'), 2, /to 10000000/],
    ['one count only', CLEAN.replace('50 : runs', ''), 1, /Two numbers/],
    ['too many parameters', 'r__CN2.mgt 0 1\n'.repeat(MAX_PARAMETERS + 1), MAX_PARAMETERS + 1, /more than 2000/],
    ['an endless line', `1\n5\nr__${'('.repeat(100_000)}`, 3, /longer than/],
    ['a huge file', ' '.repeat(MAX_LIST_CHARACTERS + 1), undefined, /more than 5000000 characters/],
  ])('%s is an error that names its line', (_, text, line, message) => {
    expect(parse(text).problems).toMatchObject([
      { severity: 'error', file: 'par_inf.txt', line, message: expect.stringMatching(message) },
    ]);
  });

  test('a count that stops within a block of parameters is pointed out', () => {
    expect(parse(CLEAN.replace('2 :', '1 :')).problems).toMatchObject([{ severity: 'note', line: 5 }]);
  });

  test.skipIf(!hasTestData).each([
    ['sufi2.Sufi2.SwatCup/SUFI2.IN', 8],
    ['pso.PSO.SwatCup/PSO.IN', 12],
  ])("SWAT-CUP's example %s", (folder, runs) => {
    const parsed = parse(fs.readFileSync(dataPath('swatcup-projects', folder, 'par_inf.txt'), 'latin1'));
    expect(parsed).toMatchObject({
      runs,
      problems: [],
      parked: expect.stringContaining('example of parameterization'),
    });
    expect(parsed.parameters.map(({ max }) => max)).toEqual([0.2, 1, 450, 2]);
  });

  test('any text gives located problems, and what is read without error is saved without change', () => {
    fc.assert(
      fc.property(mangled([CLEAN]), (text) => {
        const parsed = parse(text);
        for (const problem of parsed.problems)
          expect(problem).toMatchObject({ file: 'par_inf.txt', remedy: expect.not.stringContaining('report it') });
        if (parsed.problems.some(isBlocking)) return;
        const again = parse(formatParInf(parsed));
        const numbers = ({ parameters }: typeof parsed) => parameters.map(({ min, max }) => [min, max]);
        expect([numbers(again), again.runs, again.parked]).toEqual([numbers(parsed), parsed.runs, parsed.parked]);
      }),
      { numRuns: 3000 },
    );
  });
});

describe('model.in', () => {
  const TEXT = 'r__CN2.mgt\t-0,125\r\n\r\nv__GWQMN.gw 1,500\r\nLamda1\t0.5\r\nLamda2 0\r\nStd_Dev_Out 1\r\n';

  test("is read without MCMC's error model", () => {
    expect(parseModelIn(TEXT, 'model.in')).toEqual([
      { identifier: 'r__CN2.mgt', value: -0.125, line: 1 },
      { identifier: 'v__GWQMN.gw', value: 1.5, line: 3 },
    ]);
  });

  test.each([
    ['\nv__CH_N2.rte abc', /model.in, line 2: "abc" is not a number/],
    ['r__CN2.mgt -0.2 0.2', /line 1: "0.2" is one item too many/],
    ['', /lists no parameters/],
  ])('%j is refused', (text, message) => {
    expect(() => parseModelIn(text, 'model.in')).toThrow(message);
  });

  test('any text gives finite values or a clean error', () => {
    fc.assert(
      fc.property(mangled([TEXT]), (text) => {
        try {
          return parseModelIn(text, 'model.in').every(({ value }) => Number.isFinite(value));
        } catch (error) {
          return error instanceof UserError;
        }
      }),
      { numRuns: 1000 },
    );
  });
});
