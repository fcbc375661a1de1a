import type { MenuCommand } from '../../core/api.ts';
import { isDesktop } from '../engine/host.ts';
import { findDocument } from '../frame/document-registry.ts';
import { openDialog } from '../stores/dialog-store.ts';
import { notify } from '../stores/log-store.ts';
import { selectedCalibration, useProjectStore } from '../stores/project-store.ts';
import { useRunStore } from '../stores/run-store.ts';
import { closeDocument, openHelp, useTabsStore } from '../stores/tabs-store.ts';
import { useWindowStore } from '../stores/window-store.ts';
import { saveReport } from '../views/results/report-actions.ts';
import { calibrate } from './calibrate.ts';
import { chooseProject, closeProject, newProject, openDemo } from './project-actions.ts';

interface Command {
  run(): unknown;
  /** Why it cannot be used now. */
  obstacle?(): string | undefined;
}

const project = (): ReturnType<typeof useProjectStore.getState> => useProjectStore.getState();

const needsProject = (): string | undefined => (project().project ? undefined : 'Open a project first.');
const needsWriting = (): string | undefined =>
  needsProject() ?? (project().project?.readOnly ? 'Another Freshet is running this project.' : undefined);
const needsIdle = (): string | undefined =>
  needsWriting() ?? (useRunStore.getState().runningDir ? 'A run is under way.' : undefined);
const needsIteration = (): string | undefined =>
  needsProject() ?? (project().selectedIteration ? undefined : 'Calibrate first: there is no iteration yet.');

const needsCalibration = (): string | undefined =>
  needsIteration() ?? (selectedCalibration(project()) ? undefined : 'Under "Results of", choose a calibration.');
const needsFinishedCalibration = (): string | undefined =>
  needsIdle() ??
  needsCalibration() ??
  (selectedCalibration(project())?.finished ? undefined : 'Resume the iteration first: it is unfinished.');

/** A field in a dialog, or a search box, is not part of the project: it keeps the browser's own undo. */
function travel(direction: 'undo' | 'redo'): void {
  if (document.activeElement?.closest('[role="dialog"], input[type="search"], [data-own-undo]')) {
    document.execCommand(direction);
  } else project()[direction]();
}

function showHelp(): void {
  const { active } = useTabsStore.getState();
  if (active !== 'help') openHelp(findDocument(active)?.helpPage ?? 'first-calibration');
}

const COMMANDS = {
  'new-project': { run: newProject },
  'open-project': { run: chooseProject },
  'open-demo': { run: openDemo },
  'close-project': { run: closeProject, obstacle: needsProject },
  save: { run: () => project().flush(), obstacle: needsWriting },
  undo: { run: () => travel('undo') },
  redo: { run: () => travel('redo') },
  calibrate: { run: calibrate, obstacle: needsIdle },
  stop: {
    run: () => useRunStore.getState().cancel(),
    obstacle: () => (useRunStore.getState().runningDir ? undefined : 'Nothing is running.'),
  },
  'next-iteration': { run: () => openDialog({ kind: 'next-iteration' }), obstacle: needsFinishedCalibration },
  validate: { run: () => openDialog({ kind: 'validate' }), obstacle: needsFinishedCalibration },
  'save-iteration': {
    run: () => openDialog({ kind: 'save-iteration' }),
    obstacle: () => needsWriting() ?? needsIteration(),
  },
  report: { run: () => writeReport('html'), obstacle: needsIteration },
  'report-pdf': { run: () => writeReport('pdf'), obstacle: needsIteration },
  'export-best': { run: () => openDialog({ kind: 'export-best' }), obstacle: needsCalibration },
  'export-swatcup': { run: () => openDialog({ kind: 'export-swatcup' }), obstacle: needsProject },
  'close-tab': { run: () => closeDocument(useTabsStore.getState().active ?? '') },
  'toggle-theme': {
    run: () =>
      useWindowStore.setState({
        colorScheme: document.documentElement.dataset.mantineColorScheme === 'dark' ? 'light' : 'dark',
      }),
  },
  'toggle-panel': { run: () => useWindowStore.setState(({ panel }) => ({ panel: panel ? undefined : 'problems' })) },
  help: { run: showHelp },
} satisfies Record<MenuCommand, Command> & Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;

const writeReport = (format: 'html' | 'pdf'): unknown =>
  saveReport(project().project!.dir, project().selectedIteration!, format);

export const obstacleTo = (name: CommandName): string | undefined => (COMMANDS[name] as Command).obstacle?.();

/** The one way in for the toolbar, the native menu and the keyboard. */
export function runCommand(name: CommandName): void {
  const worksInDialog = ['undo', 'redo', 'toggle-theme', 'stop', 'save'].includes(name);
  if (!worksInDialog && document.querySelector('[role="dialog"][aria-modal="true"]')) return;
  const obstacle = obstacleTo(name);
  if (obstacle) notify(obstacle);
  else COMMANDS[name].run();
}

/** A browser keeps Ctrl+N, Ctrl+W and F5 for itself. */
export const SHORTCUTS: Partial<Record<CommandName, string>> = {
  'new-project': isDesktop ? 'Ctrl+N' : 'Alt+N',
  'open-project': 'Ctrl+O',
  save: 'Ctrl+S',
  undo: 'Ctrl+Z',
  redo: 'Ctrl+Y',
  calibrate: isDesktop ? 'F5' : 'Ctrl+Enter',
  stop: isDesktop ? 'Shift+F5' : 'Ctrl+Shift+Enter',
  'close-tab': isDesktop ? 'Ctrl+W' : 'Alt+W',
  'toggle-panel': 'Ctrl+J',
  help: 'F1',
};
