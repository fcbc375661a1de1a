import type { ParasolDetails } from '../../results/methods/method-details.ts';
import { storedParasolRuns } from '../../results/methods/parasol.ts';
import { decimal, exact, oneWord, row, scientific } from '../text-format.ts';
import { bandFiles } from './band-files.ts';
import { type Files, type MethodOutput, seriesLines } from './method-output.ts';

function report({ iteration, results }: MethodOutput, details: ParasolDetails): string[] {
  const { seed, budget, settings } = iteration.manifest;
  const { sumOfSquares, complexes } = settings.methods.parasol;
  const observations = details.objectives.reduce((total, objective) => total + objective.observations, 0);
  return [
    'ParaSol: shuffled complex evolution and uncertainty analysis',
    '',
    `Seed = ${seed}`,
    `Complexes = ${complexes}`,
    `Runs allowed = ${budget}`,
    `total number of runs = ${details.runs.length}`,
    ...(details.stop ? [details.stop.message] : []),
    '',
    row(['Objective', 'Observations', `Minimum_${sumOfSquares.toUpperCase()}`], 24),
    ...details.objectives.map(({ name, observations, minimum }) =>
      row([oneWord(name), observations, scientific(minimum)], 24),
    ),
    '',
    `${details.probability}% probability uncertainty analysis (${details.statistic})`,
    `Number of observations = ${observations}`,
    `Number of free parameters = ${results.parameters.filter(({ min, max }) => min < max).length}`,
    `minimum global objective function = ${decimal(details.minimumGoc)}`,
    `Limit on global objective function = ${decimal(details.limit)}`,
    `number of selections = ${details.goodRuns.length}`,
    '',
    row(['Parameter', 'Lower_bound', 'Upper_bound', 'Best', 'Least_good', 'Greatest_good'], 24),
    ...results.parameters.map(({ identifier, min, max, best }, index) => {
      const { lower, upper } = details.intervals[index]!;
      return row([oneWord(identifier), ...[min, max, best, lower, upper].map(decimal)], 24);
    }),
  ];
}

export function parasolFiles(output: MethodOutput, details: ParasolDetails): Files {
  const { iteration, results } = output;
  const valuesOf = new Map((storedParasolRuns(iteration) ?? results.runs).map(({ run, values }) => [run, values]));
  const cells = (run: number): string[] => valuesOf.get(run)!.map(exact);
  const numbered = (run: number, rest: string[]): string => `${String(run).padStart(5)}  ${row(rest)}`;
  const parameterLine = (run: number): string => numbered(run, cells(run));
  const { runs, goodRuns } = details;
  const hasSeries = new Set(results.runs.map(({ run }) => run));

  return {
    'ParaSol.out': report(output, details),
    'bestpar.out': [parameterLine(runs.find(({ goc }) => goc === details.minimumGoc)!.run)],
    'goodpar.out': goodRuns.map(parameterLine),
    'scepar.out': runs.map(({ run }) => parameterLine(run)),
    'sceobjf.out': runs.map(({ run, sums }) =>
      numbered(
        run,
        sums.map((sum) => scientific(sum)),
      ),
    ),
    'scegoc.out': runs.map(({ run, goc }) => numbered(run, [scientific(goc)])),
    'scepargoc.out': runs.map(({ run, goc }) => numbered(run, [...cells(run), scientific(goc)])),
    'ParaSol_goal.out': [
      row([...results.parameters.map(({ identifier }) => oneWord(identifier)), 'objfun']),
      ...runs.map(({ run, goc }) => row([...cells(run), scientific(goc)])),
    ],
    'total_runs.out': [String(runs.length)],
    'cum_result.out': seriesLines(
      output,
      goodRuns.filter((run) => hasSeries.has(run)),
    ),
    ...bandFiles(output, 'good', false),
  };
}
