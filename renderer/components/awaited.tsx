import { Center, Loader } from '@mantine/core';
import type { ReactNode } from 'react';
import type { CallState } from '../engine/use-call.ts';
import { ProblemList } from './problem-list.tsx';

/** An engine call's answer, or its refusal, or that it is on its way. */
export function Awaited<Result>({
  call,
  children,
}: {
  call: CallState<Result>;
  children(data: Result): ReactNode;
}): ReactNode {
  if (call.data !== undefined) return children(call.data);
  if (call.problem) return <ProblemList problems={[call.problem]} />;
  return (
    call.loading && (
      <Center p="md">
        <Loader size="sm" />
      </Center>
    )
  );
}
