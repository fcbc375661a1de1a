import os from 'node:os';

/** One SWAT process for each CPU that this process may use. */
export const defaultJobs = (): number => os.availableParallelism();
