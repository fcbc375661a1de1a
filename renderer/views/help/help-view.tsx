import { ActionIcon, Group, NavLink, Text, TextInput } from '@mantine/core';
import { IconArrowLeft, IconSearch } from '@tabler/icons-react';
import { type ReactNode, useCallback, useEffect, useRef, useState } from 'react';
import classes from './help.module.css';
import { findPlace, PAGES, tableOfContents } from './manual.ts';
import { HEADING_PREFIX, ManualText } from './manual-text.tsx';

function Manual({ firstPlace }: { firstPlace: string }): ReactNode {
  const [visited, setVisited] = useState([firstPlace]);
  const [query, setQuery] = useState('');
  const article = useRef<HTMLElement>(null);
  const navigate = useCallback((place: string) => setVisited((places) => [...places, place]), []);
  const shown = findPlace(visited.at(-1)!)?.page ?? PAGES[0]!;
  const contents = tableOfContents(query);

  useEffect(() => {
    const heading = document.getElementById(HEADING_PREFIX + findPlace(visited.at(-1)!)?.heading);
    article.current?.scrollTo({ top: heading?.offsetTop ?? 0 });
    if (visited.length > 1) article.current?.focus();
  }, [visited]);

  return (
    <div className={classes.help}>
      <nav aria-label="Manual" className={classes.contents}>
        <Group gap={4} wrap="nowrap">
          <ActionIcon aria-label="Back" disabled={visited.length < 2} onClick={() => setVisited(visited.slice(0, -1))}>
            <IconArrowLeft size={16} />
          </ActionIcon>
          <TextInput
            type="search"
            aria-label="Search the manual"
            placeholder="Search the manual"
            leftSection={<IconSearch size={14} />}
            flex={1}
            value={query}
            onChange={(event) => setQuery(event.currentTarget.value)}
          />
        </Group>
        {contents.map(({ section, pages }) => (
          <div key={section}>
            <Text size="xs" fw={600} c="dimmed" mt="sm" px="xs">
              {section}
            </Text>
            {pages.map(({ name, title }) => (
              <NavLink
                key={name}
                component="button"
                label={title}
                py={3}
                active={name === shown.name}
                aria-current={name === shown.name ? 'page' : undefined}
                onClick={() => navigate(name)}
              />
            ))}
          </div>
        ))}
        {contents.length === 0 && (
          <Text size="xs" c="dimmed" p="xs" role="status">
            No page holds all of these words.
          </Text>
        )}
      </nav>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it. */}
      <article ref={article} aria-label={shown.title} tabIndex={0} className={classes.page}>
        <ManualText page={shown} onNavigate={navigate} />
      </article>
    </div>
  );
}

/** The manual, opened at `name` or `name#heading`. */
export const HelpView = ({ page }: { page: string }): ReactNode => <Manual key={page} firstPlace={page} />;
