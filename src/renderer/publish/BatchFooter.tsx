import type { ReactNode } from 'react';
import { isConflict, type Decision } from '../../shared/publishing';
import { count } from '../../shared/wording';
import { showSites } from '../sites/SiteStatus';
import { siteLabel, useSite } from '../state/site-store';
import { Button } from '../ui/Button';
import { Menu, MenuItem } from '../ui/Menu';
import { ProblemNotes } from '../ui/ProblemNote';
import { hasFailed, statusOf, type Status } from './batch-items';
import { apply, cancel, checkAgain, decide, retryFailures, useBatch } from './batch-store';
import { Progress } from './Progress';
import styles from './Publish.module.css';
import { saveReport } from './save-report';

function workLabel(creates: number, updates: number): string {
  if (creates > 0 && updates > 0) return `Create ${creates} and update ${count(updates, 'page')}`;
  return creates > 0 ? `Create ${count(creates, 'page')}` : `Update ${count(updates, 'page')}`;
}

/** What is under way, or what one press would do. */
export function BatchFooter(): ReactNode {
  const { alias, items, decisions, choices, running, failure, setup } = useBatch();
  const { connection, parent } = useSite();
  if (running) {
    return (
      <div className={styles.footer}>
        <Progress {...running} label={running.isCancelled ? 'Stopping' : running.isPlan ? 'Checking' : 'Saving'} />
        <Button isDisabled={running.isCancelled} onPress={cancel}>
          Cancel
        </Button>
      </div>
    );
  }

  const tally = (...wanted: Status[]): number =>
    items.filter((item) => wanted.includes(statusOf(item, decisions))).length;
  const [creates, updates] = [tally('create'), tally('update', 'decided')];
  const hasRun = items.some(({ isApplied }) => isApplied);
  const results = items.flatMap(({ result, isApplied }) => {
    if (!result) return [];
    // Beside what was done, a plan that was never carried out must not read as done.
    const wasLeft = hasRun && !isApplied && (result.action === 'created' || result.action === 'updated');
    return [wasLeft ? { source: result.source, action: 'skipped' as const, problems: result.problems } : result];
  });
  const decideAll = (decision: Decision): void =>
    decide({
      ...Object.fromEntries(
        results.flatMap(({ differences = [] }) => differences.filter(isConflict)).map(({ id }) => [id, decision]),
      ),
      ...decisions,
    });

  function news(): string {
    if (!connection) return 'Connect to a site to see what would happen.';
    if (!parent) return 'Choose a parent page to see what would happen.';
    if (creates + updates > 0)
      return `${choices.live ? 'They will go live' : 'They will be drafts'} on ${siteLabel(connection)}, under ${parent.name}.`;
    if (hasRun) return 'Done. The run is in the history, where it can be undone.';
    return tally('waiting') > 0 ? 'The check was stopped.' : 'There is nothing to write.';
  }
  return (
    <div className={styles.footer}>
      <div className={styles.news} role="status">
        {failure ? <ProblemNotes problems={[failure]} /> : news()}
      </div>
      {tally('conflict') > 0 && (
        <Menu placement="top end" trigger={<Button>Decide all…</Button>}>
          <MenuItem label="Keep the site’s values" onAction={() => decideAll('site')} />
          <MenuItem
            label="Use the sources’ values"
            detail="Replaces editors’ work"
            onAction={() => decideAll('source')}
          />
        </Menu>
      )}
      {items.some(hasFailed) && <Button onPress={() => void retryFailures()}>Retry failures</Button>}
      {!connection && (
        <Button variant="primary" onPress={showSites}>
          Connect to a site
        </Button>
      )}
      {setup && <Button onPress={checkAgain}>Check again</Button>}
      {results.length > 0 && (
        <Button onPress={() => saveReport(`${alias}-${hasRun ? 'report' : 'plan'}`, results)}>
          {hasRun ? 'Save report' : 'Save plan'}
        </Button>
      )}
      {creates + updates > 0 && (
        <Button variant="primary" onPress={() => void apply()}>
          {workLabel(creates, updates)}
        </Button>
      )}
    </div>
  );
}
