import type { ReactNode } from 'react';
import { describeProblem, type Problem } from '../../core/api.ts';
import classes from './problem-list.module.css';
import { SeverityIcon } from './severity-icon.tsx';

interface ProblemListProps {
  problems: readonly Problem[];
  /** Draws a problem's file and line, for example as a link. */
  renderPlace?(problem: Problem, place: string): ReactNode;
}

const ORDER = { error: 0, warning: 1, note: 2 };

/** The gravest first, each once. */
export function distinctProblems(problems: readonly Problem[]): Problem[] {
  const byText = new Map(problems.map((problem) => [describeProblem(problem), problem]));
  return [...byText.values()].sort((a, b) => ORDER[a.severity] - ORDER[b.severity]);
}

function placeOf({ file, line }: Problem): string {
  // A file is known by its name, a folder only by its path.
  const name = file?.match(/[^\\/]+\.\w{1,4}$/)?.[0] ?? file;
  return [name, line && `line ${line}`].filter(Boolean).join(', ');
}

export function ProblemList({ problems, renderPlace = (_, place) => place }: ProblemListProps): ReactNode {
  if (problems.length === 0) return null;
  return (
    <ul className={classes.list}>
      {distinctProblems(problems).map((problem) => (
        <li key={describeProblem(problem)} className={classes.item}>
          <SeverityIcon severity={problem.severity} />
          <span>
            {problem.message} <span className={classes.aside}>{problem.remedy}</span>{' '}
            {placeOf(problem) && (
              <span className={classes.aside} title={problem.file}>
                ({renderPlace(problem, placeOf(problem))})
              </span>
            )}
          </span>
        </li>
      ))}
    </ul>
  );
}
