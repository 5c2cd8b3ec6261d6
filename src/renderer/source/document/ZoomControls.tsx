import { Minus, MoveHorizontal, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { COMMANDS } from '../../../shared/commands';
import { fitZoom, nextScale, scaleOf, stepZoom, useZoom } from '../../state/zoom-store';
import { IconButton } from '../../ui/Button';
import styles from './DocumentPane.module.css';

export function ZoomControls(): ReactNode {
  const zoom = useZoom();
  const scale = scaleOf(zoom);
  return (
    <>
      <IconButton
        small
        icon={Minus}
        label={COMMANDS['zoom.out'].label}
        isDisabled={!nextScale(scale, -1)}
        onPress={() => stepZoom(-1)}
      />
      <output className={styles.scale} aria-label="Zoom">
        {Math.round(scale * 100)}%
      </output>
      <IconButton
        small
        icon={Plus}
        label={COMMANDS['zoom.in'].label}
        isDisabled={!nextScale(scale, 1)}
        onPress={() => stepZoom(1)}
      />
      <IconButton
        small
        icon={MoveHorizontal}
        label={COMMANDS['zoom.fit'].label}
        isDisabled={zoom.chosen === null}
        onPress={fitZoom}
      />
    </>
  );
}
