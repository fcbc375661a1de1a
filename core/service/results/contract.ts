export { safeFileName } from '../../base/safe-file-name.ts';
export { figuresOf, staticPage } from '../../report/document/report-page.ts';
export * from '../../report/exhibits.ts';
export * from '../../report/figures/band-figure.ts';
export * from '../../report/figures/comparison-figure.ts';
export * from '../../report/figures/dotty-figure.ts';
export {
  DARK_LOOK,
  type Drawing,
  extentOf,
  type Figure,
  heightForRows,
  LIGHT_LOOK,
  type Look,
  plotText,
} from '../../report/figures/figure.ts';
export * from '../../report/figures/fit-figures.ts';
export { gridFigure } from '../../report/figures/grid-figure.ts';
export { rangeFigure } from '../../report/figures/range-figure.ts';
export { oatGoalFigure, oatSeriesFigure } from '../../report/figures/screening-figures.ts';
export type { Span } from '../../report/figures/thin.ts';
export type { TimeView } from '../../report/figures/time-figure.ts';
export { countOf, formatFixed, formatUnit, formatValue } from '../../report/format.ts';
export * from '../../report/map/map-colours.ts';
export * from '../../report/map/map-content.ts';
export { mapFigure } from '../../report/map/map-figure.ts';
export * from '../../report/shown-results.ts';
export * from '../../report/tables/parameter-tables.ts';
export * from '../../report/tables/run-tables.ts';
export * from '../../report/tables/statistics-tables.ts';
export * from '../../report/tables/table.ts';
export { directionOf, indexOfBest, isBehavioural, lossOf, OBJECTIVE_INFO } from '../../statistics/objectives.ts';
export type { IterationDigest } from './digest.ts';
