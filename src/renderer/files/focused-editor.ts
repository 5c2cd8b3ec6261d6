/** The JSON editor that has the focus, so that Undo can reach it without loading Monaco. */
export const focusedEditor: { run?: (command: 'undo' | 'redo') => void } = {};
