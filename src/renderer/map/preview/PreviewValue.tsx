import { Copy, Paperclip } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button as AriaButton } from 'react-aria-components';
import type { FilledField } from '../../../shared/page-preview';
import { targetId } from '../../../shared/targets';
import { useEvaluation } from '../../state/evaluation-store';
import { copyText } from '../../state/notice-store';
import { showScreen } from '../../state/screen-store';
import { selectElements } from '../../state/selection-store';
import { Button, IconButton } from '../../ui/Button';
import { PictureView } from '../../ui/PictureView';
import { useMapView } from '../map-store';
import { nameOfSource } from '../offers';
import type { Offers } from '../use-offers';
import styles from './Preview.module.css';
import { RichText } from './RichText';

const LONG_DATE = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });

function Value({ field: { value, pictures } }: { field: FilledField }): ReactNode {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value !== 'object')
    return (
      <span dir="auto" className={styles.plain}>
        {value}
      </span>
    );
  if (Array.isArray(value)) return value.join(', ');
  if ('markup' in value) return <RichText markup={value.markup} pictures={pictures} />;
  if ('date' in value) return LONG_DATE.format(new Date(value.date.slice(0, 10)));
  if (value.media === 'picture') return <PictureView picture={value.picture} />;
  return (
    <span className={styles.file}>
      <Paperclip size={13} /> {value.name}
    </span>
  );
}

export function PreviewValue({ field, bySource }: { field: FilledField } & Pick<Offers, 'bySource'>): ReactNode {
  const id = targetId(field.target, field.blockKey);
  const isChosen = useMapView((state) => state.fieldId === id);
  const mappings = useEvaluation((state) => state.evaluated?.map.mappings);
  const sources = field.mappingIndexes.flatMap((at) => mappings?.[at]?.source ?? []);
  const markup = typeof field.value === 'object' && 'markup' in field.value ? field.value.markup : null;

  function trace(): void {
    const offer = sources.length === 1 ? bySource.get(sources[0] ?? '') : undefined;
    useMapView.setState({ fieldId: id });
    selectElements('preview', field.elementIds, offer?.kind === 'section' ? offer.sectionIds[0] : null);
  }
  function showInDocument(): void {
    trace();
    showScreen('source');
  }
  return (
    <div
      role="group"
      aria-label={field.label}
      className={styles.field}
      data-type={field.type}
      data-chosen={isChosen || undefined}
    >
      <div className={styles.label}>
        <AriaButton aria-label={`Show where ${field.label} came from`} onPress={trace}>
          {field.label}
        </AriaButton>
        <IconButton
          small
          icon={Copy}
          label={`Copy ${field.label}${markup === null ? '' : ' as HTML'}`}
          onPress={() => copyText(markup ?? field.text)}
        />
      </div>
      <div data-value onClick={trace}>
        <Value field={field} />
      </div>
      {isChosen && (
        <p className={styles.origin}>
          From {sources.map((source) => nameOfSource(source, bySource.get(source))).join(', then ')}
          {field.elementIds.length > 0 && (
            <Button small onPress={showInDocument}>
              Show in the document
            </Button>
          )}
        </p>
      )}
    </div>
  );
}
