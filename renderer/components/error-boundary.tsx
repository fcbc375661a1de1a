import { Button } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { Component, type ReactNode } from 'react';
import { describeProblem, type Problem, toProblem } from '../../core/api.ts';
import { EmptyState } from './empty-state.tsx';

/** A fault in one view leaves the rest of the window, and the unsaved edits, alone. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { problem?: Problem }> {
  override state: { problem?: Problem } = {};

  static getDerivedStateFromError(error: unknown): { problem: Problem } {
    return { problem: toProblem(error) };
  }

  override render(): ReactNode {
    const { problem } = this.state;
    if (!problem) return this.props.children;
    const retry = <Button onClick={() => this.setState({ problem: undefined })}>Try again</Button>;
    return (
      <EmptyState icon={IconAlertTriangle} title="This view cannot be shown" actions={retry}>
        {describeProblem(problem)}
      </EmptyState>
    );
  }
}
