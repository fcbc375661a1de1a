import { parentPort, workerData } from 'node:worker_threads';
import { toProblem } from '../../base/problem.ts';
import { readPreferences } from '../../project/preferences.ts';
import { performTask } from '../../workflow/perform-task.ts';
import { openProject } from '../../workflow/projects/open-project.ts';
import type { EngineEvent } from './contract.ts';
import type { RunCommand, RunOrder } from './run-controller.ts';

const { dir, task, jobs } = workerData as RunOrder;
const emit = (event: EngineEvent): void => parentPort?.postMessage(event);
const abort = new AbortController();
let paused = false;

parentPort?.on('message', (command: RunCommand) => {
  if (command === 'cancel') abort.abort();
  else paused = command === 'pause';
});

async function main(): Promise<void> {
  let iteration: string | undefined;
  try {
    const outcome = await performTask(openProject(dir), task, {
      jobs: jobs ?? readPreferences().jobs,
      signal: abort.signal,
      isPaused: () => paused,
      onEvent(event) {
        if (event.type === 'progress') iteration = event.progress.iteration;
        emit({ dir, ...event });
      },
      onIteration: (finished) => emit({ dir, type: 'iteration', iteration: finished.iteration.name }),
    });
    emit({ dir, type: 'ended', status: outcome.status, iteration: outcome.iteration.name });
  } catch (error) {
    emit({ dir, type: 'ended', status: 'stopped', iteration, problem: toProblem(error) });
  }
  process.exit();
}

void main();
