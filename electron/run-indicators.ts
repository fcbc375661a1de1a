import { type BrowserWindow, powerSaveBlocker } from 'electron';
import type { Progress } from '../core/runner/run-events.ts';
import type { Transport } from '../core/service/transport.ts';

const NO_BAR = -1;
const BUSY_BAR = 2;

/** While the engine runs, shows its progress on the taskbar and keeps the computer awake. */
export function followRuns(window: BrowserWindow, engine: Transport): { isRunning(): boolean } {
  let running = false;
  let blocker: number | undefined;

  function keepAwake(wanted: boolean): void {
    if (wanted) blocker ??= powerSaveBlocker.start('prevent-app-suspension');
    else if (blocker !== undefined) {
      powerSaveBlocker.stop(blocker);
      blocker = undefined;
    }
  }

  function showProgress({ phase, done, failed, budget, lanes }: Progress): void {
    const paused = phase === 'paused';
    keepAwake(!paused || lanes.some(({ state }) => state === 'running'));
    window.setProgressBar(Math.min(1, (done + failed) / Math.max(1, budget)), { mode: paused ? 'paused' : 'normal' });
  }

  engine.onEvent((event) => {
    if (window.isDestroyed()) return;
    if (event.type === 'progress' && running) showProgress(event.progress);
    if (event.type !== 'started' && event.type !== 'ended') return;
    running = event.type === 'started';
    keepAwake(running);
    window.setProgressBar(running ? BUSY_BAR : NO_BAR);
    if (!running && !window.isFocused()) window.flashFrame(true);
  });
  window.on('focus', () => window.flashFrame(false));
  return { isRunning: () => running };
}
