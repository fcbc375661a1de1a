import type { ProjectView, Settings } from '../../../core/api.ts';
import { useCall } from '../../engine/use-call.ts';
import { useComputerStore } from '../../stores/computer-store.ts';

/** A method that learns from its runs can have only so many under way. */
function runsAtOnce({ method, methods }: Settings): number {
  const { pso, parasol, mcmc, dds } = methods;
  return {
    sufi2: Infinity,
    glue: Infinity,
    pso: pso.particles,
    parasol: parasol.complexes,
    mcmc: mcmc.chains,
    dds: dds.batchSize,
  }[method];
}

export interface TimeEstimate {
  secondsPerRun: number;
  cores: number;
  seconds: number;
}

/** For the next iteration, from the time of the last runs. Undefined until one has been timed. */
export function useTimeEstimate({ dir, iterations, runs, settings }: ProjectView): TimeEstimate | undefined {
  const jobs = useComputerStore((state) => state.jobs);
  const { data: secondsPerRun } = useCall('secondsPerRun', { dir }, { version: JSON.stringify(iterations.at(-1)) });
  if (secondsPerRun === undefined || secondsPerRun === null) return undefined;
  const cores = Math.min(jobs, runsAtOnce(settings));
  return { secondsPerRun, cores, seconds: secondsPerRun * Math.ceil(runs / cores) };
}
