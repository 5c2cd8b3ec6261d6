export const UNGROUPED = 'Ungrouped';

/** The areas of a web page, by name. They are listed by rank. */
export const WEB_AREAS = new Map([
  ['Header', { rank: 0, color: '#90CAF9' }],
  ['Navigation', { rank: 1, color: '#CE93D8' }],
  ['Main Content', { rank: 2, color: '#A5D6A7' }],
  ['Article', { rank: 3, color: '#A5D6A7' }],
  ['Sidebar', { rank: 4, color: '#FFE082' }],
  ['Footer', { rank: 5, color: '#EF9A9A' }],
  [UNGROUPED, { rank: 6, color: '#B0BEC5' }],
]);

export const PROMOTED_AREA = { rank: 3, color: '#FFCC80' };

export const isAtOrUnder = (path: string, containerPath: string): boolean =>
  path === containerPath || path.startsWith(`${containerPath}/`);
