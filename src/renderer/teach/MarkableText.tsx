import { useEffect, type ReactNode } from 'react';
import { useMarkedWords } from './pointed';
import styles from './Teach.module.css';

const HINT = 'Mark some words to take only those';

/** An element's text, in which the words to teach can be marked with pointer or keyboard. */
export function MarkableText({ text }: { text: string }): ReactNode {
  useEffect(() => () => useMarkedWords.setState({ text: '' }), [text]);
  return (
    <label className={styles.markable}>
      <textarea
        className={styles.text}
        value={text}
        // A read-only field has no caret to move with the keyboard, so this one just ignores typing.
        aria-readonly
        spellCheck={false}
        onChange={() => undefined}
        onSelect={({ currentTarget: { selectionStart, selectionEnd } }) =>
          useMarkedWords.setState({ text: text.slice(selectionStart, selectionEnd) })
        }
      />
      {HINT}
    </label>
  );
}
