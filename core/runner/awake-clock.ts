const TICK_MS = 500;
/** A longer silence means that the computer slept or the process was suspended. */
const LONGEST_GAP_MS = 3000;

let awakeMs = 0;
let last: number | undefined;

/** Seconds on a clock that stands still during sleep. The system's clocks do on some systems and not on others. */
export function awakeSeconds(): number {
  const now = performance.now();
  if (last === undefined) setInterval(awakeSeconds, TICK_MS).unref();
  else awakeMs += Math.min(now - last, LONGEST_GAP_MS);
  last = now;
  return awakeMs / 1000;
}
