import { createContext } from 'react';
import { safeFileName } from '../../core/api.ts';

/** Where plots and tables come from: it names their files and is printed under exported plots. */
export const ExportSource = createContext<{ name: string; caption: string }>({ name: 'Freshet', caption: '' });

export const exportName = (source: string, title: string, extension: string): string =>
  `${safeFileName(`${source} ${title}`.slice(0, 120))}.${extension}`;
