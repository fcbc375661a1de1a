import { decimal, fixed, oneWord, row } from '../text-format.ts';
import type { Files, MethodOutput } from './method-output.ts';

type Column = 'observed' | 'L95PPU' | 'U95PPU' | 'M95PPU' | 'Best_Sim';

/** The tables that GLUE and ParaSol share. Their columns differ from SUFI-2's, and from each other's. */
export function bandFiles({ results, variables }: MethodOutput, kept: string, withMean: boolean): Files {
  const listed = variables.map(({ name, positions }) => {
    const { observed, band, best, calibration } = results.variables.find((variable) => variable.name === name)!;
    const series = { observed, L95PPU: band.lower, U95PPU: band.upper, M95PPU: band.mean, Best_Sim: best };
    const rows = (columns: Column[]): string[] =>
      Array.from(positions, (at) => row(columns.map((column) => decimal(series[column][at]))));
    return { name: oneWord(name), fit: calibration!, rows };
  });
  const flat: Column[] = ['observed', 'L95PPU', 'U95PPU', 'Best_Sim'];
  const columns: Column[] = withMean ? ['observed', 'L95PPU', 'U95PPU', 'M95PPU', 'Best_Sim'] : flat;

  return {
    '95ppu.out': listed.flatMap(({ name, fit, rows }) => [
      ` ${name}`,
      row(columns),
      ...rows(columns),
      '',
      `p-factor= ${fixed(fit.pFactor, 2)}`,
      `r-factor= ${fixed(fit.rFactor, 2)}`,
      `R2= ${fixed(fit.r2, 2)}`,
      `Nash_Sutclif= ${fixed(fit.ns, 2)}`,
      '',
      '',
    ]),
    '95ppu_g.out': [
      row(['Stname', ...flat]),
      ...listed.flatMap(({ name, rows }) => rows(flat).map((cells) => row([name, cells]))),
    ],
    'best_sim.out': [
      `best simulation number= ${results.best.run}`,
      ...listed.flatMap(({ name, rows }) => [name, ...rows(['Best_Sim']), '']),
    ],
    'summary_stat.out': [
      `Results of ${results.bandRuns} ${kept} simulations`,
      row(['Variable', 'n', 'p-factor', 'r-factor', 'R2', 'NS', 'bR2', 'MSE']),
      ...listed.map(({ name, fit }) =>
        row([name, fit.points, ...[fit.pFactor, fit.rFactor, fit.r2, fit.ns, fit.br2, fit.mse].map(decimal)]),
      ),
    ],
  };
}
