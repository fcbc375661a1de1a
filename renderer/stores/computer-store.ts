import { create } from 'zustand';
import { api } from '../engine/client.ts';
import { attempt } from './log-store.ts';

/** How this computer runs SWAT. None of it belongs to a project. */
interface ComputerState {
  cpus: number;
  jobs: number;
  /** The executable that the user chose. */
  swat?: string;
}

export const useComputerStore = create<ComputerState>(() => ({ cpus: 1, jobs: 1 }));

export async function setJobs(jobs: number): Promise<void> {
  useComputerStore.setState({ jobs });
  await attempt('The number of cores was not saved', () => api.setPreferences({ jobs }));
}

export async function setSwat(swat: string): Promise<void> {
  await attempt('That program cannot be used', async () => {
    await api.checkSwat({ path: swat });
    await api.setPreferences({ swat });
    useComputerStore.setState({ swat });
  });
}
