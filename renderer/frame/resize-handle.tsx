import { clamp } from '@mantine/hooks';
import { type ReactNode, useRef } from 'react';
import classes from './frame.module.css';

interface ResizeHandleProps {
  label: string;
  /** Where the pane lies that it sizes. */
  pane: 'left' | 'below';
  size: number;
  min: number;
  max: number;
  onChange(size: number): void;
}

const KEY_STEPS: Record<string, number> = { ArrowRight: 16, ArrowUp: 16, ArrowLeft: -16, ArrowDown: -16 };

export function ResizeHandle({ label, pane, size, min, max, onChange }: ResizeHandleProps): ReactNode {
  const offset = useRef(0);
  const along = (event: { clientX: number; clientY: number }): number =>
    pane === 'left' ? event.clientX : -event.clientY;
  return (
    // biome-ignore lint/a11y/useSemanticElements: a separator that moves is a widget, which <hr> is not
    <div
      role="separator"
      tabIndex={0}
      className={classes.handle}
      aria-label={label}
      aria-orientation={pane === 'left' ? 'vertical' : 'horizontal'}
      aria-valuenow={size}
      aria-valuemin={min}
      aria-valuemax={max}
      onKeyDown={({ key }) => onChange(clamp(size + (KEY_STEPS[key] ?? 0), min, max))}
      onPointerDown={(event) => {
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
        offset.current = size - along(event);
      }}
      onPointerMove={(event) => {
        if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
        onChange(clamp(Math.round(offset.current + along(event)), min, max));
      }}
    />
  );
}
