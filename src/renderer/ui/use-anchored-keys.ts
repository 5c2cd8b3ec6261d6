import { useState } from 'react';
import type { Key, Selection } from 'react-aria-components';

interface SelectionProps {
  selectedKeys: Iterable<Key>;
  onSelectionChange(keys: Selection): void;
}

/** For a list whose selection is kept elsewhere. Only React Aria's own set knows where Shift extends from. */
export function useAnchoredKeys(selected: Key[], onSelect: (keys: Selection) => void): SelectionProps {
  const [own, setOwn] = useState<Set<Key>>();
  const isOwn = own?.size === selected.length && selected.every((key) => own.has(key));
  return {
    selectedKeys: isOwn ? own : selected,
    onSelectionChange(keys) {
      if (keys !== 'all') setOwn(keys);
      onSelect(keys);
    },
  };
}
