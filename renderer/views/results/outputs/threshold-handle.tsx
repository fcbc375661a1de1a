import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef } from 'react';
import { DOTTY_MARGIN, formatValue } from '../../../../core/api.ts';
import classes from './threshold-handle.module.css';

interface ThresholdHandleProps {
  label: string;
  /** Where the lines are. */
  levels: number[];
  range: [number, number];
  onChange(level: number): void;
}

const KEY_STEPS: Record<string, number> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  PageUp: 10,
  PageDown: -10,
};

/** A round step of about a hundredth of the range. */
export const stepFor = ([bottom, top]: [number, number]): number => 10 ** Math.round(Math.log10((top - bottom) / 150));

export const roundTo = (value: number, step: number): number =>
  Number((Math.round(value / step) * step).toPrecision(12));

/** The threshold's line over a dotty plot, with a handle to drag or to move by arrow keys. */
export function ThresholdHandle({ label, levels, range, onChange }: ThresholdHandleProps): ReactNode {
  const track = useRef<HTMLDivElement>(null);
  const [bottom, top] = range;
  const step = stepFor(range);
  const inRange = (value: number): number => Math.min(top, Math.max(bottom, value));
  const moveTo = (value: number): void => onChange(roundTo(inRange(value), step));
  // Of PBIAS's two lines, the handle sits on one that is in sight.
  const held = levels.length > 1 && levels[0] !== inRange(levels[0]!) ? 1 : 0;

  function drag(event: PointerEvent<HTMLElement>): void {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const box = track.current!.getBoundingClientRect();
    moveTo(top - ((event.clientY - box.top) / box.height) * (top - bottom));
  }

  function press(event: KeyboardEvent, level: number): void {
    const steps = KEY_STEPS[event.key];
    if (steps === undefined) return;
    event.preventDefault();
    moveTo(level + steps * step);
  }

  const { l, r, t, b } = DOTTY_MARGIN;
  const lineAt = (level: number): { top: string; borderColor?: string } => ({
    top: `${(100 * (top - inRange(level))) / (top - bottom)}%`,
    borderColor: level === inRange(level) ? undefined : 'transparent',
  });
  const level = levels[held]!;
  return (
    <div ref={track} className={classes.track} style={{ inset: `${t}px ${r}px ${b}px ${l}px` }}>
      {levels.length > 1 && <div className={classes.line} style={lineAt(levels[1 - held]!)} />}
      <div className={classes.line} style={lineAt(level)}>
        <div
          role="slider"
          tabIndex={0}
          aria-label={label}
          aria-orientation="vertical"
          aria-valuemin={Math.min(bottom, level)}
          aria-valuemax={Math.max(top, level)}
          aria-valuenow={level}
          className={classes.handle}
          onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
          onPointerMove={drag}
          onKeyDown={(event) => press(event, level)}
        >
          {formatValue(level, 3)}
        </div>
      </div>
    </div>
  );
}
