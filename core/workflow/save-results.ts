import type { Iteration } from '../project/iteration.ts';
import type { IterationResults } from '../results/iteration-results.ts';
import { cacheResults, resultsDirOf } from '../results/stored-results.ts';
import { writeResultFiles } from '../swatcup/write-results.ts';

/** Writes SWAT-CUP's result files, and the cache for the window. */
export function saveResults(iteration: Iteration, results: IterationResults): void {
  writeResultFiles(iteration, results, resultsDirOf(iteration));
  cacheResults(iteration, results);
}
