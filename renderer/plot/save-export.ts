import { saveFile } from '../engine/host.ts';
import { attempt, notify } from '../stores/log-store.ts';

export async function saveExport(name: string, content: () => Promise<string | Uint8Array> | string): Promise<void> {
  const saved = await attempt(`${name} was not saved`, async () => saveFile({ name, content: await content() }));
  if (saved) notify(`Saved ${saved}.`);
}
