import { ActionIcon, Menu } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { closeOtherDocuments, openDocument, useTabsStore } from '../stores/tabs-store.ts';
import { findDocument } from './document-registry.ts';

/** Reaches the tabs that have scrolled out of sight. */
export function TabsMenu(): ReactNode {
  const documents = useTabsStore(({ tabs }) => tabs).flatMap(({ id }) => findDocument(id) ?? []);
  if (documents.length < 3) return null;
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <ActionIcon aria-label="All open tabs" my="auto" mx={2}>
          <IconChevronDown size={16} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown mah="80vh" style={{ overflow: 'auto' }}>
        <Menu.Item onClick={closeOtherDocuments}>Close the other tabs</Menu.Item>
        <Menu.Divider />
        {documents.map(({ id, title, icon: Picture }) => (
          <Menu.Item key={id} leftSection={<Picture size={15} />} onClick={() => openDocument(id)}>
            {title}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
