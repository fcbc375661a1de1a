import { useWindowEvent } from '@mantine/hooks';
import { openPath } from '../actions/project-actions.ts';
import { desktop } from '../engine/desktop.ts';
import { useDialogStore } from '../stores/dialog-store.ts';
import { notify } from '../stores/log-store.ts';

const holdsFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false;

/** A folder dropped on the window is opened. */
export function useFolderDrop(): void {
  useWindowEvent('dragover', (event) => holdsFiles(event) && event.preventDefault());
  useWindowEvent('drop', (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    if (useDialogStore.getState().dialog) notify('Close the dialog before you drop a folder.');
    else if (desktop) void openPath(desktop.pathOfDroppedFile(file));
    else notify('A browser does not tell where a dropped folder is. Use "Open a project".');
  });
}
