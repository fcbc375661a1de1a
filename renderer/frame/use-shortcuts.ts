import { type HotkeyItem, useHotkeys } from '@mantine/hooks';
import { type CommandName, runCommand, SHORTCUTS } from '../actions/commands.ts';
import { cycleTabs } from '../stores/tabs-store.ts';

/** F6 walks through the toolbar, the explorer, the tabs, the document and the status bar. */
function focusRegion(step: 1 | -1): void {
  const regions = [...document.querySelectorAll<HTMLElement>('[data-region]')];
  const current = regions.findIndex((region) => region.contains(document.activeElement));
  const region = regions.at((current + step) % regions.length);
  const stop = region?.matches('[tabindex]') ? region : region?.querySelector<HTMLElement>('[tabindex="0"]');
  (stop ?? region?.querySelector('button') ?? region?.querySelector('input'))?.focus();
}

const HOTKEYS: HotkeyItem[] = [
  ...Object.entries(SHORTCUTS).map(
    ([name, keys]): HotkeyItem => [keys.replace('Ctrl', 'mod'), () => runCommand(name as CommandName)],
  ),
  ['mod+shift+Z', () => runCommand('redo')],
  ['ctrl+Tab', () => cycleTabs(1)],
  ['ctrl+shift+Tab', () => cycleTabs(-1)],
  ['alt+PageDown', () => cycleTabs(1)],
  ['alt+PageUp', () => cycleTabs(-1)],
  ['F6', () => focusRegion(1)],
  ['shift+F6', () => focusRegion(-1)],
];

/** They work in text fields too. A handled key does not reach the native menu, so nothing runs twice. */
export const useShortcuts = (): void => useHotkeys(HOTKEYS, [], true);
