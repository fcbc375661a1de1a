import { useEffect, useRef, useState } from 'react';
import { type AnalysisOverrides, type IterationSummary, type ShownResults, toProblem } from '../../../../core/api.ts';
import type { CallState } from '../../../engine/use-call.ts';
import { useProject } from '../../../stores/project-store.ts';
import { fetchResults } from './fetch-results.ts';

const KEPT_ANSWERS = 4;
const answers = new Map<string, ShownResults>();

function remember(key: string, results: ShownResults): void {
  answers.set(key, results);
  if (answers.size > KEPT_ANSWERS) answers.delete(answers.keys().next().value!);
}

/** Changes whenever an iteration of that name holds other runs. */
export const versionOf = ({ createdAt, done, failed, finished }: IterationSummary): string =>
  `${createdAt} ${done} ${failed} ${finished}`;

/**
 * While new overrides are worked out, `data` is still the last answer for the same iteration.
 * Only one question is under way at a time, so dragging a threshold builds no queue.
 */
export function useResults(iteration: IterationSummary, overrides: AnalysisOverrides): CallState<ShownResults> {
  const { dir } = useProject();
  const subject = JSON.stringify([dir, iteration.name, iteration.createdAt]);
  const key = JSON.stringify([subject, versionOf(iteration), overrides]);
  const [last, setLast] = useState<{ subject: string; key: string } & Omit<CallState<ShownResults>, 'loading'>>();
  const isAsking = useRef(false);
  const known = answers.get(key);

  useEffect(() => {
    if (isAsking.current || last?.key === key) return;
    if (known) return setLast({ subject, key, data: known });
    isAsking.current = true;
    const settle = (answer: Omit<CallState<ShownResults>, 'loading'>): void => {
      isAsking.current = false;
      if (answer.data) remember(key, answer.data);
      setLast({ subject, key, ...answer });
    };
    fetchResults({ dir, iteration: iteration.name, overrides }).then(
      (data) => settle({ data }),
      (error: unknown) => settle({ problem: toProblem(error) }),
    );
  });

  if (known) return { data: known, loading: false };
  if (last?.subject !== subject) return { loading: true };
  return { data: last.data, problem: last.key === key ? last.problem : undefined, loading: last.key !== key };
}
