/** Something a user should know. An error blocks a run; a warning may make results wrong; a note informs. */
export interface Problem {
  severity: 'error' | 'warning' | 'note';
  message: string;
  file?: string;
  /** Counted from 1. */
  line?: number;
  remedy?: string;
}

export type ProblemDetails = Pick<Problem, 'file' | 'line' | 'remedy'>;

export function describeProblem({ file, line, message, remedy }: Problem): string {
  const place = [file, line === undefined ? undefined : `line ${line}`].filter(Boolean).join(', ');
  return `${place ? `${place}: ` : ''}${message}${remedy ? ` ${remedy}` : ''}`;
}

/** A mistake that the user can mend. It is shown as one message, with no stack trace. */
export class UserError extends Error {
  readonly problem: Problem;

  constructor(message: string, details: ProblemDetails = {}) {
    const { file, line, remedy } = details;
    const problem: Problem = { severity: 'error', message, file, line, remedy };
    super(describeProblem(problem));
    this.name = 'UserError';
    this.problem = problem;
  }
}

export const isBlocking = (problem: Problem): boolean => problem.severity === 'error';

export function throwIfBlocking(problems: readonly Problem[]): void {
  const blocking = problems.find(isBlocking);
  if (blocking) throw new UserError(blocking.message, blocking);
}

const SYSTEM_ERRORS: Record<string, [message: string, remedy: string]> = {
  ENOENT: ['It does not exist.', 'Check the path, and that its drive is connected.'],
  ENOTDIR: ['A folder was expected here.', 'Check the path.'],
  EISDIR: ['This is a folder, where a file was expected.', 'Check the path.'],
  EEXIST: ['It exists already.', 'Choose another name.'],
  EACCES: ['Access is denied.', 'Check its permissions, or use another folder.'],
  EPERM: ['Access is denied.', 'Close programs that hold it open, check its permissions, or use another folder.'],
  EBUSY: ['Another program holds it open.', 'Close that program and try again.'],
  EROFS: ['The disk is read-only.', 'Use a folder that can be written.'],
  ENOSPC: ['The disk is full.', 'Free some space and try again.'],
  EDQUOT: ['The disk quota is used up.', 'Free some space and try again.'],
  ENAMETOOLONG: ['The path is too long.', 'Use a shorter one.'],
};

export const errorCode = (error: unknown): string | undefined =>
  error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;

/** The problem behind a user's mistake or a file-system fault; undefined for a bug. */
export function expectedProblem(error: unknown): Problem | undefined {
  if (error instanceof UserError) return error.problem;
  const known = SYSTEM_ERRORS[errorCode(error) ?? ''];
  if (!known) return undefined;
  const { path: file } = error as { path?: string };
  return { severity: 'error', message: known[0], remedy: known[1], file };
}

/** Any thrown value as a problem, to cross a thread or process border. */
export function toProblem(error: unknown): Problem {
  return (
    expectedProblem(error) ?? {
      severity: 'error',
      message: `Freshet met an internal error: ${error instanceof Error ? error.message : String(error)}.`,
      remedy: 'Please report it.',
    }
  );
}
