import { create } from 'zustand';

/** What the next press of Calibrate does, beyond the project's settings. */
interface RunOptions {
  /** SUFI-2 iterations to run one after another. */
  iterations: number;
}

export const DEFAULT_RUN_OPTIONS: RunOptions = { iterations: 1 };

export const useRunOptionsStore = create<RunOptions>(() => DEFAULT_RUN_OPTIONS);
