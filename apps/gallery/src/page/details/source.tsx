import { memo, type ReactNode, useLayoutEffect, useRef } from 'react';
import type { ListedFile } from '../catalogue/catalogue.ts';
import { findExport } from '../catalogue/source-text.ts';
import { tokenise } from './tokens.ts';

interface SourceProps {
  readonly file: ListedFile;
  readonly exportName?: string;
}

const CONTEXT_PIXELS = 20;

/** A story file, scrolled to one story's lines. */
export const Source = memo(function Source({ file, exportName }: SourceProps): ReactNode {
  const view = useRef<HTMLPreElement>(null);
  const { first = -1, last = -1 } = (exportName && findExport(file.source, exportName)) || {};
  useLayoutEffect(() => {
    const line = view.current?.querySelectorAll('code')[first];
    view.current?.scrollTo(0, line ? line.offsetTop - CONTEXT_PIXELS : 0);
  }, [first]);
  return (
    <figure className="source">
      <figcaption>{file.path}</figcaption>
      <pre ref={view}>
        {tokenise(file.source).map((tokens, line) => (
          <code key={line} className={line >= first && line <= last ? 'own' : undefined}>
            {tokens.map(({ text, kind }, index) => (
              <span key={index} className={kind}>
                {text}
              </span>
            ))}
          </code>
        ))}
      </pre>
    </figure>
  );
});
