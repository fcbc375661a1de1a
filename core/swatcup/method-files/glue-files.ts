import type { GlueDetails } from '../../results/methods/method-details.ts';
import { weightedQuantiles } from '../../statistics/quantiles.ts';
import { decimal, exact, oneWord } from '../text-format.ts';
import { bandFiles } from './band-files.ts';
import { type Files, type MethodOutput, seriesLines, stored, tabbed, valuesByPoint } from './method-output.ts';

export function glueFiles(output: MethodOutput, details: GlueDetails): Files {
  const { results, iteration } = output;
  const { percentile } = iteration.manifest.settings.methods.glue;
  const all = details.runs.map((run, row) => ({ ...run, ...results.runs[row]! }));
  const kept = all.filter(({ weight }) => weight > 0);
  const numbers = (runs: typeof all): number[] => runs.map(({ run }) => run);
  const parameterTable = (runs: typeof all): string[] => [
    tabbed([...results.parameters.map(({ identifier }) => oneWord(identifier)), 'objfun']),
    ...runs.map(({ values, goal }) => tabbed([...values.map(exact), decimal(goal)])),
  ];

  function* quantiles(): Generator<string> {
    const levels = [percentile, 1 - percentile];
    const weights = kept.map(({ weight }) => weight);
    yield tabbed(['step', ...levels.map((level) => `${stored(100 * level)}%`)]);
    let step = 0;
    for (const values of valuesByPoint(output, numbers(kept))) {
      yield tabbed([step++, ...weightedQuantiles(values, weights, levels).map(stored)]);
    }
  }

  return {
    'modelpara.out': parameterTable(all),
    'modelpara.beh': parameterTable(kept),
    'modelres.out': seriesLines(output, numbers(all)),
    'modelres.beh': seriesLines(output, numbers(kept)),
    'modelquant.out': quantiles(),
    ...bandFiles(output, 'behavioral', true),
  };
}
