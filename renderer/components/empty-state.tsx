import { EmptyState as Layout } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';

interface EmptyStateProps {
  icon?: Icon;
  title: string;
  /** What to do next. */
  children?: ReactNode;
  /** Buttons that do it. */
  actions?: ReactNode;
}

export function EmptyState({ icon: Picture, title, children, actions }: EmptyStateProps): ReactNode {
  return (
    <Layout
      variant="light"
      icon={Picture && <Picture />}
      title={title}
      description={children}
      m="auto"
      p="lg"
      maw={520}
    >
      {actions && <Layout.Actions>{actions}</Layout.Actions>}
    </Layout>
  );
}
