import { useEffect, useState } from 'react';
import { type Api, type Problem, toProblem } from '../../core/api.ts';
import { api } from './client.ts';

export type ArgsOf<Name extends keyof Api> = Parameters<Api[Name]>[0];
export type ResultOf<Name extends keyof Api> = Awaited<ReturnType<Api[Name]>>;

export interface CallState<Result> {
  /** While `loading`, still the answer to the earlier arguments. */
  data?: Result;
  problem?: Problem;
  loading: boolean;
}

interface CallOptions {
  /** Asks again when this changes, though the arguments did not. */
  version?: string | number;
  /** Waits for typing to pause before every call but the first. */
  debounceMs?: number;
}

/** The engine's answer for the current arguments. Nothing is asked while they are undefined. */
export function useCall<Name extends keyof Api>(
  name: Name,
  args: ArgsOf<Name> | undefined,
  { version, debounceMs = 0 }: CallOptions = {},
): CallState<ResultOf<Name>> {
  const key = args === undefined ? undefined : JSON.stringify([name, args, version]);
  const [answer, setAnswer] = useState<{ key: string; data?: ResultOf<Name>; problem?: Problem }>();

  useEffect(() => {
    if (key === undefined) return;
    let current = true;
    const ask = (): Promise<unknown> =>
      (api[name] as (args: unknown) => Promise<ResultOf<Name>>)(args).then(
        (data) => current && setAnswer({ key, data }),
        (error: unknown) => current && setAnswer({ key, problem: toProblem(error) }),
      );
    const timer = setTimeout(ask, answer ? debounceMs : 0);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [key]);

  if (key === undefined) return { loading: false };
  return { data: answer?.data, problem: answer?.problem, loading: answer?.key !== key };
}
