import { ChevronLeft, ChevronRight, FilePlus, FileSearch, Globe, Pin, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { COMMANDS } from '../../shared/commands';
import { showFailure } from '../state/notice-store';
import { chooseSample, stepSample, useSamples } from '../state/sample-store';
import { addSamples, removeSample } from '../state/try-documents';
import { Button, IconButton } from '../ui/Button';
import { Menu, MenuChoices, MenuItem } from '../ui/Menu';
import { CommandItem } from './CommandButton';
import styles from './TopBar.module.css';

export function SampleStepper(): ReactNode {
  const { samples, tried, current } = useSamples();
  if (!current) return null;
  const isTried = (id: string): boolean => tried.some((source) => source.id === id);
  const isAlone = samples.length < 2;
  const trigger = (
    <Button variant="quiet" className={styles.sample}>
      <span className={styles.name}>{current.name}</span>{' '}
      <span className={styles.muted}>
        {samples.findIndex(({ id }) => id === current.id) + 1} of {samples.length}
      </span>
    </Button>
  );
  return (
    <div className={styles.stepper} role="group" aria-label="Sample">
      <IconButton
        icon={ChevronLeft}
        label={COMMANDS['sample.previous'].label}
        isDisabled={isAlone}
        onPress={() => stepSample(-1)}
      />
      <Menu trigger={trigger} placement="bottom">
        <MenuChoices
          title="Samples"
          chosenId={current.id}
          choices={samples.map(({ id, name }) => ({
            id,
            label: name,
            detail: isTried(id) ? 'Being tried, not kept' : undefined,
          }))}
          onChoose={chooseSample}
        />
        <CommandItem id="source.choose" icon={<FileSearch size={14} />} />
        <CommandItem id="sample.add" icon={<FilePlus size={14} />} />
        <CommandItem id="sample.addUrl" icon={<Globe size={14} />} />
        {isTried(current.id) ? (
          <MenuItem
            label="Keep this one as a sample"
            icon={<Pin size={14} />}
            onAction={() => void addSamples([current])}
          />
        ) : (
          <MenuItem
            label="Remove this sample"
            icon={<Trash2 size={14} />}
            onAction={() => void removeSample(current).catch(showFailure)}
          />
        )}
      </Menu>
      <IconButton
        icon={ChevronRight}
        label={COMMANDS['sample.next'].label}
        isDisabled={isAlone}
        onPress={() => stepSample(1)}
      />
    </div>
  );
}
