import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { Failure, problemOf } from '../../shared/problem';
import { keepUnapplied, unappliedText } from '../state/drafts';
import { useIsDark } from '../state/theme';
import { useWorkflow } from '../state/workflow-store';
import { Button } from '../ui/Button';
import { SeverityIcon } from '../ui/ProblemNote';
import styles from './Files.module.css';
import { focusedEditor } from './focused-editor';
import { createEditor, setDark, type Editor } from './monaco';

export interface JsonEditorProps {
  id: string;
  schema: object;
  /** What the workflow holds. */
  text: string;
  /** Takes well-formed JSON and gives what `text` will then be. It throws to refuse. */
  onApply(text: string, value: unknown): Promise<string>;
  /** A new object moves the cursor to its line. */
  reveal?: { line: number } | null;
}

const PAUSE_MS = 400;

function parseOrRefuse(text: string): unknown {
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  if (!errors[0]) return value;
  const words = printParseErrorCode(errors[0].error)
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase();
  throw new Failure(
    'json-invalid',
    `Line ${text.slice(0, errors[0].offset).split('\n').length} is not valid JSON: ${words}.`,
  );
}

/** Text that would not load stays in the editor, even across screens and launches, and never reaches the workflow. */
export function MonacoJson({ id, schema, text, onApply, reveal }: JsonEditorProps): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const editor = useRef<Editor>(null);
  const applied = useRef(new Set<string>());
  const [refusal, setRefusal] = useState<string | null>(null);
  const draftKey = `${useWorkflow((state) => state.alias)}/${id}`;
  const isDark = useIsDark();

  const apply = useEffectEvent(async (typed: string) => {
    try {
      if (useWorkflow.getState().alias !== draftKey.split('/')[0]) return;
      applied.current.add(await onApply(typed, parseOrRefuse(typed)));
      if (unappliedText(draftKey) === typed) keepUnapplied(draftKey, null);
      setRefusal(null);
    } catch (thrown) {
      setRefusal(problemOf(thrown).message);
    }
  });
  const startText = useEffectEvent(() => unappliedText(draftKey) ?? text);

  useEffect(() => {
    if (!holder.current) return undefined;
    const made = (editor.current = createEditor(holder.current, id, startText(), schema));
    let timer: ReturnType<typeof setTimeout> | undefined;
    function applySoon(): void {
      clearTimeout(timer);
      timer = setTimeout(applyNow, PAUSE_MS);
    }
    function applyNow(): void {
      const typed = unappliedText(draftKey);
      clearTimeout(timer);
      if (typed !== null) void apply(typed);
    }
    made.onDidChangeModelContent(({ isFlush }) => {
      if (isFlush) return;
      keepUnapplied(draftKey, made.getValue());
      applySoon();
    });
    made.onDidFocusEditorText(() => (focusedEditor.run = (command) => made.trigger('menu', command, null)));
    made.onDidBlurEditorText(() => delete focusedEditor.run);
    applyNow();
    return () => {
      applyNow();
      delete focusedEditor.run;
      made.dispose();
    };
  }, [id, schema, draftKey]);

  useEffect(() => {
    const shown = editor.current;
    const isOwnEcho = shown?.hasTextFocus() && applied.current.has(text);
    if (!shown || isOwnEcho || unappliedText(draftKey) !== null || shown.getValue() === text) return;
    const view = shown.saveViewState();
    shown.setValue(text);
    shown.restoreViewState(view);
  }, [text, draftKey]);

  useEffect(() => setDark(isDark), [isDark]);

  useEffect(() => {
    if (!reveal) return;
    editor.current?.setPosition({ lineNumber: reveal.line, column: 1 });
    editor.current?.revealLineInCenter(reveal.line);
    editor.current?.focus();
  }, [reveal]);

  function discard(): void {
    keepUnapplied(draftKey, null);
    editor.current?.setValue(text);
    setRefusal(null);
  }
  return (
    <div className={styles.editor}>
      <div ref={holder} />
      {refusal && (
        <p role="alert" className={styles.refusal}>
          <SeverityIcon severity="error" />
          <span>Not saved. {refusal}</span>
          <Button small onPress={discard}>
            Discard these changes
          </Button>
        </p>
      )}
    </div>
  );
}
