export interface Tally {
  passed: number;
  failed: number;
  /** One entry for each test that was skipped: its reason or its name. */
  skipped: string[];
}

export const outcome = (hasPassed: boolean): Tally => ({
  passed: Number(hasPassed),
  failed: Number(!hasPassed),
  skipped: [],
});

export const skippedFor = (reason: string): Tally => ({ passed: 0, failed: 0, skipped: [reason] });

/** A runner that crashes, or finds no tests, reports no failure. It must still count as one. */
export function reconciled(tally: Tally | undefined, exitedCleanly: boolean): Tally {
  if (!tally) return outcome(false);
  const isSound = exitedCleanly && tally.passed > 0;
  return { ...tally, failed: isSound ? tally.failed : Math.max(1, tally.failed) };
}

export const sum = (tallies: Tally[]): Tally => ({
  passed: tallies.reduce((total, { passed }) => total + passed, 0),
  failed: tallies.reduce((total, { failed }) => total + failed, 0),
  skipped: tallies.flatMap(({ skipped }) => skipped),
});

export const summaryOf = ({ passed, failed }: Tally): string => `${passed} passed, ${failed} failed`;
