import { Fragment, type ReactNode } from 'react';
import styles from './Sheet.module.css';

export const Sheet = ({ children }: { children: ReactNode }): ReactNode => (
  <div className={styles.sheet}>{children}</div>
);

export const Buttons = ({ children }: { children: ReactNode }): ReactNode => (
  <div className={styles.buttons}>{children}</div>
);

/** Names and values. One without a value is left out. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }): ReactNode {
  return (
    <dl className={styles.facts}>
      {Object.entries(facts).map(
        ([name, value]) =>
          value && (
            <Fragment key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </Fragment>
          ),
      )}
    </dl>
  );
}

export function PlainTable({ columns, rows }: { columns: string[]; rows: ReactNode[][] }): ReactNode {
  return (
    <table className={styles.table}>
      <thead>
        <tr>
          {columns.map((name) => (
            <th key={name} scope="col">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, at) => (
              <td key={at}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
