import { Fragment, type ReactNode } from 'react';
import type { Block, BlockBody, Run, TableCell } from '../../shared/content';
import { markOf } from '../../shared/numerals';
import styles from './Blocks.module.css';
import { PictureView } from './PictureView';

function styledRun({ text, bold, italic, strike, code, script, link }: Run): ReactNode {
  let node: ReactNode = text;
  if (code) node = <code>{node}</code>;
  if (bold) node = <strong>{node}</strong>;
  if (italic) node = <em>{node}</em>;
  if (strike) node = <s>{node}</s>;
  if (script) node = script === 'super' ? <sup>{node}</sup> : <sub>{node}</sub>;
  // Shown and never followed: the address comes from someone else's document.
  return link ? <u title={link}>{node}</u> : node;
}

const styledRuns = (runs: readonly Run[]): ReactNode =>
  runs.map((run, at) => <Fragment key={at}>{styledRun(run)}</Fragment>);

function tableCell({ runs, header, colSpan, rowSpan }: TableCell, at: number): ReactNode {
  const Cell = header ? 'th' : 'td';
  return (
    <Cell key={at} colSpan={colSpan} rowSpan={rowSpan}>
      {styledRuns(runs)}
    </Cell>
  );
}

export function BlockView({ block }: { block: BlockBody }): ReactNode {
  switch (block.kind) {
    case 'table':
      return (
        <table className={styles.table}>
          <tbody>
            {block.rows.map((cells, at) => (
              <tr key={at}>{cells.map(tableCell)}</tr>
            ))}
          </tbody>
        </table>
      );
    case 'image':
      return <PictureView picture={block.picture} />;
    case 'listItem':
      return (
        <p
          dir="auto"
          className={styles.listItem}
          style={{ marginInlineStart: `${block.depth * 1.2}em` }}
          data-marker={markOf(block)}
        >
          <span>{styledRuns(block.runs)}</span>
        </p>
      );
    default:
      return (
        <p dir="auto" className={styles[block.kind]}>
          {styledRuns(block.runs)}
        </p>
      );
  }
}

/** Content as React elements. No source text is ever parsed as HTML. */
export function Blocks({ blocks }: { blocks: readonly Block[] }): ReactNode {
  return (
    <div className={styles.blocks}>
      {blocks.map((block, at) => (
        <BlockView key={at} block={block} />
      ))}
    </div>
  );
}
