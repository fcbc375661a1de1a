import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { freshet, hasTestData, tempDir } from '../testing/fixtures.ts';
import {
  bandMismatches,
  goalsIn,
  lightCopy,
  newRangesIn,
  numberRows,
  referencePath,
  wordsOf,
  worstError,
} from '../testing/swatcup-files.ts';

const SAME = `beh-all-ns beh-few-ns beh-few-rsr beh-none-ns beh-none-rsr error0-ns error10-ns mns-power2
  nosplit-partweights-ns obj01-mult obj02-sum obj03-r2 obj04-chi2 obj05-ns obj06-br2 obj07-ssqr obj08-pbias obj10-rsr
  obj11-mns split-chi2 split-mns split-mult split-ns split-rsr split-ssqr split-sum weights-mult weights-ns
  weights-pbias weights-sum`.split(/\s+/);
const VARIABLES = ['FLOW_OUT_1', 'FLOW_OUT_3', 'FLOW_OUT_7', 'NO3_OUT_7'];
const POINTS = 415;

// The right values for the original's faults, from textbook formulas that share no code with the product.
type Pair = { o: number; s: number; threshold: number };
type Formula = (part: Pair[], whole: Pair[]) => number;
const total = (values: number[]) => values.reduce((a, b) => a + b, 0);
const mean = (pairs: Pair[], of: (pair: Pair) => number) => total(pairs.map(of)) / pairs.length;

function moments(pairs: Pair[]) {
  const [mo, ms] = [mean(pairs, ({ o }) => o), mean(pairs, ({ s }) => s)];
  const [so, ss] = [mean(pairs, ({ o }) => (o - mo) ** 2) ** 0.5, mean(pairs, ({ s }) => (s - ms) ** 2) ** 0.5];
  return { mo, ms, so, ss, r: mean(pairs, ({ o, s }) => (o - mo) * (s - ms)) / so / ss };
}

function kge(pairs: Pair[], correlation = (r: number) => r) {
  const { r, so, ss, mo, ms } = moments(pairs);
  return 1 - Math.sqrt((correlation(r) - 1) ** 2 + (ss / so - 1) ** 2 + (ms / mo - 1) ** 2);
}
const rightKge: Formula = (pairs) => kge(pairs);
const r2: Formula = (pairs) => Math.max(0, moments(pairs).r) ** 2;
const br2: Formula = (pairs) => {
  const { r, so, ss } = moments(pairs);
  return r <= 0 ? 0 : r * r * Math.min((r * ss) / so, so / (r * ss));
};
const mse: Formula = (pairs) => mean(pairs, ({ o, s }) => (o - s) ** 2);
const ns: Formula = (part, whole) => {
  const { mo } = moments(part);
  return 1 - (mse(part, whole) * part.length) / total(whole.map(({ o }) => (o - mo) ** 2));
};

const FAULTY: Record<string, Formula> = {
  'obj09-kge': rightKge,
  'weights-zero-kge': rightKge,
  'split-kge': rightKge,
  'split-r2': r2,
  'split-br2': br2,
  'dynamic-ns': ns,
  'dynamic-sum': mse,
};

function variablesOf(name: string) {
  const lines = wordsOf(referencePath('cases', name), 'observed.txt').filter(
    ([first]) => first !== '' && first !== ':',
  );
  return VARIABLES.map((variable) => {
    const start = lines.findIndex(([first]) => first === variable) + 1;
    const [weight, dynamic, constant, low, high, , count] = lines
      .slice(start, start + 7)
      .map(([first]) => Number(first));
    const rows = lines.slice(start + 7, start + 7 + count);
    const values = numberRows(referencePath('project', 'SUFI2.OUT'), `${variable}.txt`).filter(
      ({ length }) => length === 2,
    );
    const pairsOf = (run: number) =>
      rows.map((row, index) => ({
        o: Number(row[2]),
        s: values[run * count + index][1],
        threshold: dynamic === 1 ? Number(row[3]) : constant,
      }));
    return { weight, low, high, pairsOf };
  });
}

function goalsBy(name: string, formula: Formula) {
  const variables = variablesOf(name);
  return Array.from({ length: 200 }, (_, run) => {
    const terms = variables.map(({ weight, low, high, pairsOf }) => {
      const all = pairsOf(run);
      const [lows, highs] = [
        all.filter(({ o, threshold }) => o <= threshold),
        all.filter(({ o, threshold }) => o > threshold),
      ];
      return (
        weight *
        (lows.length ? (low * formula(lows, all) + high * formula(highs, all)) / (low + high) : formula(all, all))
      );
    });
    return total(terms) / total(variables.map(({ weight }) => weight));
  });
}

const bestRunIn = (dir: string) =>
  Number(/Best_sim_no=\s*(\d+)/.exec(fs.readFileSync(path.join(dir, 'best_par.txt'), 'utf8'))![1]);

/** Each figure with half a unit of its last digit. The original's columns can touch, so they are cut by their formats. */
function summaryIn(dir: string, isOriginal: boolean) {
  const decimals = (count: number) => `\\s*(-?\\d+\\.\\d{${count}})`;
  const formats = [2, 2, 2, 2, 4, 0, 0, 1, 2, 2, 2, 2].map((count) =>
    count ? decimals(count) : '\\s*(\\d\\.\\de[+-]\\d\\d)',
  );
  const lines = fs
    .readFileSync(path.join(dir, 'summary_stat.txt'), 'utf8')
    .split('\n')
    .filter((line) => /^(FLOW|NO3)/.test(line));
  return lines.map((line) => {
    const rest = line.replace(/^\S+/, '').replace(/[()]/g, ' ');
    const cells = isOriginal
      ? new RegExp(`^${formats.join('')}${decimals(2).repeat(4)}`).exec(rest)!.slice(1)
      : rest.trim().split(/\s+/);
    return cells.map((cell) => {
      const [, fraction, exponent = 0] = /\.(\d+)(?:e(.*))?/.exec(cell)!;
      return { value: Number(cell), rounding: 0.5 * 10 ** (Number(exponent) - fraction.length) };
    });
  });
}
const [KGE, MNS, VOL_FR] = [8, 10, 11];

describe.skipIf(!hasTestData)("freshet post on the original's 200 runs", () => {
  let project: string;
  beforeAll(() => {
    project = lightCopy(referencePath('project'));
  });

  function post(name: string) {
    const [original, ours] = [referencePath('cases', name), tempDir()];
    fs.writeFileSync(
      path.join(project, 'SUFI2.IN', 'observed.txt'),
      fs.readFileSync(path.join(original, 'observed.txt')),
    );
    const { status, stderr } = freshet(['post', project, '--out', ours]);
    expect(status, stderr).toBe(0);
    return { original, ours };
  }

  /** Observed, lower, upper and mean. The original prints six decimals. */
  function expectSameBand(ours: string, original: string, rows?: number) {
    const bandIn = (dir: string) =>
      numberRows(dir, '95ppu.txt')
        .slice(0, rows)
        .flatMap(([observed, lower, upper, , average]) => [observed, lower, upper, average]);
    expect(bandMismatches(bandIn(ours), bandIn(original))).toEqual([]);
  }

  function expectSameSummary(ours: string, original: string, name: string, { rows = 8, columns = 16 } = {}) {
    const [actual, expected] = [summaryIn(ours, false).slice(0, rows), summaryIn(original, true).slice(0, rows)];
    expect(actual).toHaveLength(expected.length);
    const best = variablesOf(name).map(({ pairsOf }) => pairsOf(bestRunIn(ours) - 1));
    for (const [row, cells] of expected.entries()) {
      for (const [column, printed] of cells.slice(0, columns).entries()) {
        const ourCell = actual[row][column];
        // The original's summary drops the sign of r in KGE, and its behavioural block has no true MNS.
        if (column === KGE) {
          expect(Math.abs(printed.value - kge(best[row % 4], Math.abs))).toBeLessThan(0.0051);
          expect(ourCell.value).toBeCloseTo(kge(best[row % 4]), 3);
        } else if (column === VOL_FR) {
          // The original sums the best run as best_sim.txt has it, to four decimals.
          const { mo, ms } = moments(best[row % 4]);
          const rounded = mo / mean(best[row % 4], ({ s }) => Number(Math.fround(s).toFixed(4)));
          expect(Math.abs(printed.value - rounded)).toBeLessThan(0.0051);
          expect(ourCell.value).toBeCloseTo(mo / ms, 3);
        } else if (column === MNS && row >= 4) expect(ourCell).toEqual(actual[row - 4][MNS]);
        else {
          const slack = printed.rounding + ourCell.rounding + 1e-6 * Math.abs(printed.value);
          expect(Math.abs(ourCell.value - printed.value), `row ${row + 1}, column ${column + 1}`).toBeLessThanOrEqual(
            slack,
          );
        }
      }
    }
  }

  function expectSameRanges(ours: string, original: string) {
    const widths = wordsOf(project, 'SUFI2.IN/par_inf.txt')
      .filter(([first]) => first.includes('__'))
      .map(([, min, max]) => Number(max) - Number(min));
    const inWidths = (dir: string) => newRangesIn(dir).flatMap((ends, index) => ends.map((end) => end / widths[index]));
    expect(worstError(inWidths(ours), inWidths(original))).toBeLessThan(1e-4);
  }

  it('covers every case', () => {
    expect([...SAME, ...Object.keys(FAULTY), 'split-pbias'].sort()).toEqual(
      fs.readdirSync(referencePath('cases')).sort(),
    );
  });

  it.each(SAME)("gives the original's numbers in %s", (name) => {
    const { ours, original } = post(name);
    expect(worstError(goalsIn(ours), goalsIn(original))).toBeLessThan(1e-5);
    expect(bestRunIn(ours)).toBe(bestRunIn(original));
    expectSameBand(ours, original);
    expectSameSummary(ours, original, name);
    expectSameRanges(ours, original);
    const behavioural = (dir: string) =>
      fs.existsSync(path.join(dir, 'beh_pars.txt')) && numberRows(dir, 'beh_pars.txt');
    expect(behavioural(ours)).toEqual(behavioural(original));
  });

  it('judges PBIAS by its size in split-pbias, where the original lets every negative bias pass', () => {
    const { ours, original } = post('split-pbias');
    const goals = goalsIn(original);
    expect(worstError(goalsIn(ours), goals)).toBeLessThan(1e-5);
    expect(bestRunIn(ours)).toBe(bestRunIn(original));
    expectSameBand(ours, original, POINTS);
    expectSameSummary(ours, original, 'split-pbias', { rows: 4 });
    expectSameRanges(ours, original);
    expect(numberRows(original, 'beh_pars.txt')).toHaveLength(goals.filter((goal) => goal <= 20.6).length);
    expect(numberRows(ours, 'beh_pars.txt')).toHaveLength(goals.filter((goal) => Math.abs(goal) <= 20.6).length);
    expect(Math.min(...goals)).toBeLessThan(-20.6);
  });

  it.each(Object.keys(FAULTY))('gives the right goals in %s, where the original does not', (name) => {
    const { ours, original } = post(name);
    const right = goalsBy(name, FAULTY[name]);
    expect(worstError(goalsIn(ours), right)).toBeLessThan(1e-5);
    expect(worstError(goalsIn(original), right)).toBeGreaterThan(0.01);
    const best = right.indexOf(name === 'dynamic-sum' ? Math.min(...right) : Math.max(...right));
    expect(bestRunIn(ours)).toBe(best + 1);
    const bestValues = numberRows(project, 'SUFI2.IN/par_val.txt')[best].slice(1);
    expect(
      worstError(
        newRangesIn(ours).map(([min, max]) => (min + max) / 2),
        bestValues,
      ),
    ).toBeLessThan(1e-5);
    expectSameBand(ours, original, POINTS);
    expectSameSummary(ours, original, name, { rows: 4, columns: bestRunIn(original) === best + 1 ? 16 : 2 });
  });

  it("explains the original's KGE as 0 for a negative correlation", () => {
    const faulty = goalsBy('obj09-kge', (pairs) => (moments(pairs).r < 0 ? 0 : kge(pairs)));
    expect(worstError(goalsIn(referencePath('cases', 'obj09-kge')), faulty)).toBeLessThan(1e-5);
  });
});
