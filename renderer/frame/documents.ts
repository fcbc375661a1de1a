import type { Icon } from '@tabler/icons-react';
import type { ComponentType } from 'react';
import type { IterationSummary, ProjectView } from '../../core/api.ts';
import type { DocumentParams } from '../stores/tabs-store.ts';

/** The branches of the Project Explorer, under SWAT-CUP's names. */
export const DOCUMENT_GROUPS = {
  inputs: 'Calibration Inputs',
  run: 'Execution',
  outputs: 'Calibration Outputs',
  sensitivity: 'Sensitivity Analysis',
  maps: 'Maps',
  history: 'Iteration History',
} as const;
export type DocumentGroup = keyof typeof DOCUMENT_GROUPS;

export interface DocumentProps {
  params: DocumentParams;
}

export interface DocumentContext {
  project: ProjectView;
  /** The selected iteration. */
  iteration?: IterationSummary;
}

/** A view that opens in a tab. It is mounted only while its tab is in front, and may be `React.lazy`. */
export interface DocumentDefinition {
  id: string;
  title: string;
  /** Without a group the explorer does not list it. */
  group?: DocumentGroup;
  /** The file that holds the same in SWAT-CUP, shown beside the title. */
  swatCupName?: string;
  icon: Icon;
  /** The page of the manual that F1 opens. */
  helpPage: string;
  /** It is put in a scrolling flex column of the tab's height, with 16 px of padding. */
  component: ComponentType<DocumentProps>;
  /** False leaves it out of the explorer. */
  isAvailable?(context: DocumentContext): boolean;
}
