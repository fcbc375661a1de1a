import { Anchor, Group, Text } from '@mantine/core';
import { type ReactNode, useEffect, useRef } from 'react';
import type { Problem } from '../../core/api.ts';
import { ProblemList } from '../components/problem-list.tsx';
import { SeverityIcon } from '../components/severity-icon.tsx';
import { useLogStore } from '../stores/log-store.ts';
import { useProblemsStore } from '../stores/problems-store.ts';
import { openDocument } from '../stores/tabs-store.ts';
import { useWindowStore } from '../stores/window-store.ts';
import classes from './frame.module.css';
import { ResizeHandle } from './resize-handle.tsx';

const DOCUMENT_OF_FILE: [file: RegExp, id: string][] = [
  [/par_inf\.txt$|\.def$/i, 'parameters'],
  [/(Absolute_SWAT_Values|limits)\.txt$/i, 'limits'],
  [/\.csv$|observed[^\\/]*\.txt$/i, 'observations'],
  [/file\.cio$/i, 'periods'],
];

function placeAsLink({ file = '', line }: Problem, place: string): ReactNode {
  const id = DOCUMENT_OF_FILE.find(([pattern]) => pattern.test(file))?.[1];
  if (!id) return place;
  return (
    <Anchor component="button" inherit underline="always" onClick={() => openDocument(id, line ? { line } : undefined)}>
      {place}
    </Anchor>
  );
}

function Problems(): ReactNode {
  const { problems, isChecked } = useProblemsStore();
  if (problems.length > 0) return <ProblemList problems={problems} renderPlace={placeAsLink} />;
  return (
    <Text size="xs" c="dimmed">
      {isChecked ? 'No problems: the project is ready to run.' : 'Checking the project…'}
    </Text>
  );
}

function Log(): ReactNode {
  const { entries } = useLogStore();
  const end = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (entries.length > 0) end.current?.scrollIntoView({ block: 'nearest' });
  }, [entries]);
  return (
    <div role="log">
      {entries.map(({ id, time, severity, text }) => (
        <Group key={id} gap={8} wrap="nowrap" align="flex-start" fz="xs">
          <Text span inherit c="dimmed" ff="monospace">
            {new Date(time).toTimeString().slice(0, 8)}
          </Text>
          {severity !== 'note' && <SeverityIcon severity={severity} />}
          {text}
        </Group>
      ))}
      <div ref={end} />
    </div>
  );
}

export function BottomPanel(): ReactNode {
  const panel = useWindowStore((state) => state.panel);
  const height = useWindowStore((state) => state.panelHeight);
  if (!panel) return null;
  return (
    <>
      <ResizeHandle
        label="Height of the panel"
        pane="below"
        size={height}
        min={60}
        max={400}
        onChange={(panelHeight) => useWindowStore.setState({ panelHeight })}
      />
      <section
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
        tabIndex={0}
        aria-label={panel === 'log' ? 'Log' : 'Problems'}
        className={classes.panel}
        style={{ height }}
        data-region
      >
        {panel === 'log' ? <Log /> : <Problems />}
      </section>
    </>
  );
}
