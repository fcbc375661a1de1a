import { standardKeymap } from '@codemirror/commands';
import { type Diagnostic, lintGutter, setDiagnostics } from '@codemirror/lint';
import { Annotation, EditorState, type Text } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import type { Problem } from '../../core/api.ts';

interface TextEditorProps {
  label: string;
  text: string;
  onChange(text: string): void;
  onFocus?(): void;
  /** Those with a line are marked. */
  problems: readonly Problem[];
  readOnly: boolean;
  /** Puts the cursor there, each time it is a new object. */
  goTo?: { line?: string | number };
}

const fromOutside = Annotation.define<boolean>();

const LOOK = EditorView.theme({
  '&': { position: 'absolute !important', inset: '0', fontSize: 'var(--mantine-font-size-sm)' },
  '&, .cm-tooltip': { border: '1px solid var(--mantine-color-default-border)', borderRadius: '4px' },
  '&.cm-focused': { outline: 'none', borderColor: 'var(--mantine-color-anchor)' },
  '.cm-scroller': { fontFamily: 'var(--mantine-font-family-monospace)', lineHeight: '1.6', borderRadius: '4px' },
  '.cm-content': { caretColor: 'var(--mantine-color-text)' },
  '.cm-gutters': { background: 'var(--freshet-chrome)', color: 'var(--mantine-color-dimmed)', border: 'none' },
  '.cm-tooltip': { background: 'var(--mantine-color-body)', maxWidth: '520px' },
});

function diagnosticsOf(doc: Text, problems: readonly Problem[]): Diagnostic[] {
  return problems.flatMap(({ line, severity, message, remedy = '' }) => {
    if (line === undefined || line > doc.lines) return [];
    const { from, to } = doc.line(line);
    return [{ from, to, severity: severity === 'note' ? 'info' : severity, message: `${message} ${remedy}` }];
  });
}

/** Replaces only what differs, so the cursor and the scroll position stay. */
function showText(view: EditorView, text: string): void {
  const [before, after] = [view.state.doc.toString(), text.replace(/\r\n?/g, '\n')];
  if (before === after) return;
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const changes = { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
  view.dispatch({ changes, annotations: fromOutside.of(true) });
}

/** A plain-text editor with marked problems. It has no undo of its own: the project's covers it. */
export function TextEditor({ label, text, onChange, onFocus, problems, readOnly, goTo }: TextEditorProps): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const report = useEffectEvent((doc: Text) =>
    onChange(doc.sliceString(0, undefined, text.includes('\r\n') ? '\r\n' : '\n')),
  );

  useEffect(() => {
    const editor = new EditorView({
      parent: parent.current!,
      extensions: [
        LOOK,
        lineNumbers(),
        lintGutter(),
        keymap.of(standardKeymap),
        EditorState.readOnly.of(readOnly),
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (docChanged && !transactions.some((each) => each.annotation(fromOutside))) report(state.doc);
        }),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, [label, readOnly]);

  useEffect(() => {
    const editor = view.current!;
    showText(editor, text);
    editor.dispatch(setDiagnostics(editor.state, diagnosticsOf(editor.state.doc, problems)));
  });

  useEffect(() => {
    const editor = view.current!;
    if (!goTo?.line) return;
    const { to } = editor.state.doc.line(Math.min(Number(goTo.line), editor.state.doc.lines));
    editor.dispatch({ selection: { anchor: to }, scrollIntoView: true });
    editor.focus();
  }, [goTo]);

  // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the focus of the editor inside
  return <div ref={parent} onFocus={onFocus} style={{ position: 'relative', flex: 1, minHeight: 150 }} />;
}
