import { ChevronLeft, ChevronRight, FilePlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { COMMANDS } from '../../shared/commands';
import { chooseSample, stepSample, useSamples } from '../state/sample-store';
import { Button, IconButton } from '../ui/Button';
import { Menu, MenuChoices } from '../ui/Menu';
import { CommandItem } from './CommandButton';
import styles from './TopBar.module.css';

export function SampleStepper(): ReactNode {
  const { samples, current } = useSamples();
  if (!current) return null;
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
          choices={samples.map(({ id, name }) => ({ id, label: name }))}
          onChoose={chooseSample}
        />
        <CommandItem id="source.choose" icon={<FilePlus size={14} />} />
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
