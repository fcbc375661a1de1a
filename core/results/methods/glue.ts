import type { Problem } from '../../base/problem.ts';
import type { Iteration } from '../../project/iteration.ts';
import { efficiency } from '../../statistics/measures.ts';
import { finiteOrNull, sum } from '../../statistics/moments.ts';
import type { ObjectiveName } from '../../statistics/objective-names.ts';
import { directionOf, indexOfBest, isBehavioural, lossOf, OBJECTIVE_INFO } from '../../statistics/objectives.ts';
import { weightedQuantiles } from '../../statistics/quantiles.ts';
import type { ScoredRun } from '../iteration-results.ts';
import { type Assess, type AssessmentContext, note, warning } from './assessment.ts';
import { bestTenth } from './good-runs.ts';
import { joinSeries, simulatedRuns } from './simulated-runs.ts';

/** With fewer runs than this, none lies beyond a 2.5 % quantile. */
const FEWEST_FOR_A_BAND = 40;

/** What runs are judged by: one score for each. */
interface Measure {
  objective: ObjectiveName;
  label: string;
  scores: number[];
}

function measureOf(
  iteration: Iteration,
  runs: readonly ScoredRun[],
  { objective, scorer }: AssessmentContext,
): Measure {
  // The threshold belongs to the objective, so the joined series stands in for NS alone.
  if (iteration.manifest.settings.methods.glue.likelihood === 'goal' || objective !== 'ns') {
    return { objective, label: OBJECTIVE_INFO[objective].label, scores: runs.map(({ goal }) => goal ?? Number.NaN) };
  }
  const ns = efficiency(joinSeries(scorer.observed));
  const series = simulatedRuns(
    iteration,
    runs.map(({ run }) => run),
    scorer.variables,
  );
  const label = scorer.variables.length > 1 ? 'NS of all variables joined' : 'NS';
  return { objective, label, scores: Array.from(series, ({ simulated }) => ns(joinSeries(simulated))) };
}

/** A score as a likelihood: it grows with the fit, and means something only above 0. */
function likelihoodOf(objective: ObjectiveName, score: number): number {
  const direction = directionOf(objective);
  if (direction === 'max') return score;
  return direction === 'zero' ? 1 - Math.abs(score) / 100 : 1 / Math.max(score, 1e-100);
}

function select({ objective, label, scores }: Measure, threshold?: number): { rows: number[]; problem?: Problem } {
  const all = [...scores.keys()];
  const rows = threshold === undefined ? [] : all.filter((row) => isBehavioural(objective, scores[row]!, threshold));
  if (rows.length > 0) return { rows };
  const best = bestTenth(all, (row) => lossOf(objective, scores[row]!));
  const problem =
    threshold === undefined
      ? warning(
          `GLUE has no behavioural threshold, so the ${best.length} best runs make its band.`,
          'Set a threshold: it applies to these runs, without running SWAT again.',
        )
      : warning(
          `GLUE rejects every run: none reaches ${label} = ${threshold}. The band shown is of the ${best.length} best runs, and is no GLUE result.`,
          'Lower the threshold, change the ranges, or make more runs.',
        );
  return { rows: best, problem };
}

export const assessGlue: Assess = (iteration, runs, context) => {
  const measure = measureOf(iteration, runs, context);
  const { objective, label, scores } = measure;
  const { rows, problem } = select(measure, context.threshold);
  if (rows.length === 0) return { weighted: false, problems: [warning(`No run has a ${label} to be weighted by.`)] };
  const problems = problem ? [problem] : [];

  const likelihoods = rows.map((row) => likelihoodOf(objective, scores[row]!));
  const weighted = likelihoods.every((likelihood) => likelihood > 0);
  const total = sum(likelihoods);
  const weights = likelihoods.map((likelihood) => (weighted ? likelihood / total : 1 / rows.length));
  const effectiveRuns = 1 / sum(weights.map((weight) => weight ** 2));
  const weightOfRow = new Map(rows.map((row, index) => [row, weights[index]!]));
  if (!weighted) {
    problems.push(
      warning(
        `${label} gives some kept runs no positive likelihood, so all weigh the same.`,
        'Use a stricter threshold.',
      ),
    );
  }
  if (!problem) {
    problems.push(
      note(`GLUE's band is of the ${rows.length} of ${runs.length} runs that reach ${label} = ${context.threshold}.`),
    );
  }
  if (effectiveRuns < FEWEST_FOR_A_BAND) {
    problems.push(
      warning(
        `GLUE's band rests on the weight of about ${Math.round(effectiveRuns)} runs: too few for 95 % limits.`,
        'Make more runs.',
      ),
    );
  }

  return {
    members: rows.map((row, index) => ({ run: runs[row]!.run, weight: weights[index]! })),
    weighted: true,
    bestRun: runs[indexOfBest(objective, scores)]?.run,
    details: {
      kind: 'glue',
      measure: label,
      threshold: problem ? undefined : context.threshold,
      runs: runs.map(({ run }, row) => ({
        run,
        likelihood: finiteOrNull(scores[row]!),
        weight: weightOfRow.get(row) ?? 0,
      })),
      kept: rows.length,
      effectiveRuns,
      intervals: iteration.manifest.parameters.map(({ identifier }, index) => {
        const values = rows.map((row) => runs[row]!.values[index]!);
        const [lower, median, upper] = weightedQuantiles(values, weights, [0.025, 0.5, 0.975]);
        return { identifier, lower: lower!, median: median!, upper: upper! };
      }),
    },
    problems,
  };
};
