import type { ReactNode } from 'react';
import { Cell, Column, Row, Table, TableBody, TableHeader, TableLayout, Virtualizer } from 'react-aria-components';
import { isError } from '../../shared/problem';
import { Badge } from '../ui/Badge';
import { SeverityIcon } from '../ui/ProblemNote';
import { noteOf, STATUSES, statusOf, type BatchItem, type Decisions } from './batch-items';
import styles from './ResultsTable.module.css';

const LAYOUT = { rowHeight: 34, headingHeight: 30 };

interface Props {
  items: BatchItem[];
  decisions?: Decisions;
  chosenId: string | undefined;
  onChoose(id: string): void;
}

function Note({ result }: BatchItem): ReactNode {
  if (!result) return null;
  const severity = result.problems.some(isError)
    ? 'error'
    : result.problems.some((problem) => problem.severity === 'warning') && 'warning';
  return (
    <>
      {severity && <SeverityIcon severity={severity} />}
      <span>{noteOf(result)}</span>
    </>
  );
}

/** Draws only the rows in view. */
export function ResultsTable({ items, decisions, chosenId, onChoose }: Props): ReactNode {
  return (
    <Virtualizer layout={TableLayout} layoutOptions={LAYOUT}>
      <Table
        aria-label="Sources"
        className={styles.table}
        selectionMode="single"
        selectionBehavior="replace"
        selectedKeys={chosenId ? [chosenId] : []}
        onSelectionChange={([id]) => id !== undefined && onChoose(String(id))}
      >
        <TableHeader>
          <Column isRowHeader width="3fr">
            Source
          </Column>
          <Column width="3fr">Page</Column>
          <Column width={112}>Status</Column>
          <Column width="5fr">Notes</Column>
        </TableHeader>
        <TableBody items={items} dependencies={[decisions]}>
          {(item) => {
            const { label, tone } = STATUSES[statusOf(item, decisions)];
            return (
              <Row id={item.source.id} textValue={item.source.name}>
                <Cell>
                  <span title={item.source.name}>{item.source.name.replace(/^https?:\/\//, '')}</span>
                </Cell>
                <Cell>
                  <span dir="auto">{item.result?.name}</span>
                </Cell>
                <Cell>
                  <Badge tone={tone}>{label}</Badge>
                </Cell>
                <Cell>
                  <Note {...item} />
                </Cell>
              </Row>
            );
          }}
        </TableBody>
      </Table>
    </Virtualizer>
  );
}
