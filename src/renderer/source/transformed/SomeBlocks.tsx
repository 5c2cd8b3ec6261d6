import { useEffect, useState, type ReactNode } from 'react';
import { isRemainder } from '../../../shared/api/evaluation-parts';
import type { Block } from '../../../shared/content';
import { askForBlocks, FIRST_BLOCKS } from '../../state/evaluation-store';
import { Blocks } from '../../ui/Blocks';
import { Button } from '../../ui/Button';
import styles from './Transformed.module.css';

/** The start of a section's part. The window may hold no more of it than that, and asks for the rest on demand. */
export function SomeBlocks({ blocks, first = FIRST_BLOCKS }: { blocks: Block[]; first?: number }): ReactNode {
  const [wanted, setWanted] = useState(first);
  const shown = blocks.slice(0, wanted).filter((block) => !isRemainder(block));
  const total = blocks.reduce((sum, block) => sum + (isRemainder(block) ? block.standsFor : 1), 0);
  const lacksSome = shown.length < Math.min(wanted, total);
  useEffect(() => void (lacksSome && askForBlocks(wanted)), [lacksSome, wanted]);
  return (
    <>
      <Blocks blocks={shown} />
      {total > shown.length && (
        <Button small variant="quiet" className={styles.more} onPress={() => setWanted(wanted * 5)}>
          Show more ({total - shown.length} left)
        </Button>
      )}
    </>
  );
}
