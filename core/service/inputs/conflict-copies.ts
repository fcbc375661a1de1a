import path from 'node:path';
import * as z from 'zod';
import { writeFileAtomic } from '../../base/files.ts';
import { openProject } from '../../workflow/projects/open-project.ts';
import { freeFolder } from './folders.ts';

export const versionsSchema = z
  .array(
    z.object({ file: z.enum(['freshet.json', 'par_inf.txt', 'limits.txt']), window: z.string(), disk: z.string() }),
  )
  .min(1);

/** Puts both sides of a conflict in a new folder of the project, and returns that folder. */
export function keepBothVersions(dir: string, versions: z.infer<typeof versionsSchema>): string {
  const today = new Date().toISOString().slice(0, 10);
  const folder = freeFolder(path.join(openProject(dir).dir, 'Conflicts'), today);
  for (const { file, window, disk } of versions) {
    writeFileAtomic(path.join(folder, `in-window-${file}`), window);
    writeFileAtomic(path.join(folder, `on-disk-${file}`), disk);
  }
  return folder;
}
