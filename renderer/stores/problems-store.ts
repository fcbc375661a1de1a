import { create } from 'zustand';
import { type Problem, toProblem } from '../../core/api.ts';
import { api } from '../engine/client.ts';
import { useProjectStore } from './project-store.ts';

/** What the engine's check of the saved project found. */
export const useProblemsStore = create<{ problems: Problem[]; isChecked: boolean }>(() => ({
  problems: [],
  isChecked: false,
}));

let latestCheck = 0;

export async function checkProject(): Promise<Problem[]> {
  const dir = useProjectStore.getState().project?.dir;
  const thisCheck = ++latestCheck;
  const problems = dir ? await api.checkProject({ dir }).catch((error: unknown) => [toProblem(error)]) : [];
  if (thisCheck === latestCheck) useProblemsStore.setState({ problems, isChecked: dir !== undefined });
  return problems;
}
