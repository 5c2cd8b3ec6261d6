import { useCallback, type ReactNode } from 'react';
import type { SourceElement } from '../../shared/element';
import { pageRectangle, rectangleOnScreen, sizeOnScreen } from '../source/document/geometry';
import { loadPdf } from '../source/document/load-pdf';
import { PageCanvas } from '../source/document/PageCanvas';
import { useReply } from '../state/use-reply';
import styles from './Samples.module.css';

const VIEW = { width: 440, height: 170 };

function PageCrop({ sourceId, element }: { sourceId: string; element: SourceElement }): ReactNode {
  const reply = useReply(useCallback((signal: AbortSignal) => loadPdf(sourceId, signal), [sourceId]));
  const page = reply?.ok ? reply.value[element.page - 1] : undefined;
  if (!page) return <div className={styles.crop} style={VIEW} />;
  const scale = VIEW.width / page.size.width;
  const box = rectangleOnScreen(pageRectangle(element.boundingBox), page.size, scale);
  const size = sizeOnScreen(page.size, scale);
  const top = Math.min(
    Math.max(0, box.top - Math.max(12, (VIEW.height - box.height) / 2)),
    Math.max(0, size.height - VIEW.height),
  );
  return (
    <div className={styles.crop} style={VIEW} role="img" aria-label={`On page ${element.page}: ${element.text}`}>
      <div style={{ ...size, top: -top }}>
        <PageCanvas page={page} scale={scale} />
        <div className={styles.outline} style={box} />
      </div>
    </div>
  );
}

/** A PDF's element on its page, and any other as its text. */
export function ElementInPlace(props: { sourceId: string; element: SourceElement }): ReactNode {
  return props.element.boundingBox.width > 0 ? (
    <PageCrop {...props} />
  ) : (
    <blockquote className={styles.quoted}>{props.element.text}</blockquote>
  );
}
