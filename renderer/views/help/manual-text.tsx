import { memo, type ReactNode } from 'react';
import Markdown, { type Components } from 'react-markdown';
import rehypeSlug from 'rehype-slug';
import remarkGfm from 'remark-gfm';
import { findPlace, type ManualPage, pictureUrl } from './manual.ts';

/** Keeps the ids of headings apart from those of the window around them. */
export const HEADING_PREFIX = 'help-';

interface ManualTextProps {
  page: ManualPage;
  /** Gets `name` or `name#heading`. */
  onNavigate(place: string): void;
}

/** A page as React elements: HTML in it stays text, and only bundled pictures load. */
export const ManualText = memo(({ page, onNavigate }: ManualTextProps): ReactNode => {
  const components: Components = {
    a({ href = '', children }) {
      if (/^https?:\/\//.test(href)) {
        return (
          <a href={href} target="_blank" rel="noreferrer">
            {children}
          </a>
        );
      }
      const place = findPlace(href, page);
      // A link to a source file has nowhere to go in the window.
      if (!place) return children;
      const target = place.heading ? `${place.page.name}#${place.heading}` : place.page.name;
      return (
        <a
          href={`#${target}`}
          onClick={(event) => {
            event.preventDefault();
            onNavigate(target);
          }}
        >
          {children}
        </a>
      );
    },
    img({ src, alt }) {
      const url = pictureUrl(String(src));
      return url ? <img src={url} alt={alt} /> : alt;
    },
  };
  return (
    <Markdown
      remarkPlugins={[remarkGfm]}
      rehypePlugins={[[rehypeSlug, { prefix: HEADING_PREFIX }]]}
      components={components}
    >
      {page.text}
    </Markdown>
  );
});
