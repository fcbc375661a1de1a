import type { EngineEvent, IterationSummary } from '../../core/api.ts';
import { api, onEngineEvent } from '../engine/client.ts';
import { attempt } from '../stores/log-store.ts';
import { useProjectStore } from '../stores/project-store.ts';
import { applyRunEvents, useRunStore } from '../stores/run-store.ts';
import { openDocument, useTabsStore } from '../stores/tabs-store.ts';

const REDRAW_MS = 250;

/** Brings in what an iteration left on disk, and shows it if the user is still watching the run. */
async function showOutcome(event: Extract<EngineEvent, { type: 'ended' | 'iteration' }>): Promise<void> {
  await useProjectStore.getState().refresh();
  const { project, selectIteration } = useProjectStore.getState();
  const iteration = project?.iterations.find(({ name }) => name === event.iteration);
  if (project?.dir !== event.dir || !iteration?.finished || iteration.purpose === 'trial') return;
  selectIteration(iteration.name);
  if (event.type === 'ended' && event.status === 'finished' && useTabsStore.getState().active === 'run') {
    openDocument(resultDocumentOf(iteration));
  }
}

export function resultDocumentOf({ method, purpose }: IterationSummary): string {
  if (purpose === 'sensitivity') return method === 'morris' ? 'morris' : 'one-at-a-time';
  return purpose === 'validation' ? 'validation' : '95ppu';
}

/** Keeps the run store in step with the engine, also when a reloaded page finds a run under way. */
export async function followEngine(): Promise<void> {
  let waiting: EngineEvent[] = [];
  let heard = false;

  function apply(): void {
    const events = waiting;
    waiting = [];
    if (events.length > 0) applyRunEvents(events);
  }

  onEngineEvent((event) => {
    heard = true;
    waiting.push(event);
    if (event.type === 'ended' || event.type === 'iteration') {
      apply();
      void attempt('The results were not read', () => showOutcome(event));
    } else if (waiting.length === 1) setTimeout(apply, REDRAW_MS);
  });

  const status = await api.runStatus({});
  if (status && !heard) useRunStore.setState({ runningDir: status.dir, progress: status.progress });
}
