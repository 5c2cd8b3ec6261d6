import { Ellipsis, FileCode, FileText, FileType, FileWarning, Globe } from 'lucide-react';
import type { ReactNode } from 'react';
import { GridListItem } from 'react-aria-components';
import { SOURCE_TYPE_LABELS } from '../../shared/files/identity-file';
import { isError } from '../../shared/problem';
import { count } from '../../shared/wording';
import type { WorkflowSummary } from '../../shared/workflow-summary';
import { Badge } from '../ui/Badge';
import { IconButton } from '../ui/Button';
import { Menu, MenuItem } from '../ui/Menu';
import { askToDuplicate, askToRename, deleteWorkflow, importBundle } from './workflow-actions';
import styles from './Workspace.module.css';

const ICONS = { pdf: FileText, web: Globe, markdown: FileCode, doc: FileType };

function States({ isComplete, bundledTypes, blueprintId, mappingCount, problems }: WorkflowSummary): ReactNode {
  if (!isComplete) return <Badge tone="error">Cannot be opened</Badge>;
  const errors = problems.filter(isError).length;
  const warnings = problems.filter(({ severity }) => severity === 'warning').length;
  const lack =
    bundledTypes.length > 0
      ? 'Needs importing'
      : mappingCount === 0
        ? 'Nothing mapped yet'
        : !blueprintId && 'No blueprint yet';
  const title = problems.map(({ message }) => message).join('\n');
  return (
    <>
      {lack ? <Badge>{lack}</Badge> : errors === 0 && <Badge tone="success">Complete</Badge>}
      {errors > 0 && (
        <Badge tone="error" title={title}>
          {count(errors, 'error')}
        </Badge>
      )}
      {warnings > 0 && (
        <Badge tone="warning" title={title}>
          {count(warnings, 'warning')}
        </Badge>
      )}
    </>
  );
}

export function WorkflowRow({ summary }: { summary: WorkflowSummary }): ReactNode {
  const { alias, name, sourceType, mode, blueprintName, mappingCount, isComplete, bundledTypes, problems } = summary;
  const Icon = sourceType ? ICONS[sourceType] : FileWarning;
  const isEditable = isComplete && bundledTypes.length === 0;
  return (
    <GridListItem id={alias} textValue={name} className={styles.row}>
      <Icon size={20} />
      <div>
        <b>{name}</b>
        <small title={problems[0]?.message}>
          {sourceType
            ? `${SOURCE_TYPE_LABELS[sourceType]} · ${mode === 'updoc' ? 'UpDoc' : 'studio'} mode`
            : problems[0]?.message}
        </small>
      </div>
      <div>
        {isComplete && (blueprintName ?? 'Fields by hand')}
        {isComplete && <small>{count(mappingCount, 'mapping')}</small>}
      </div>
      <div className={styles.states}>
        <States {...summary} />
      </div>
      <Menu placement="bottom end" trigger={<IconButton icon={Ellipsis} label={`Actions for ${name}`} />}>
        {bundledTypes.length > 0 && (
          <MenuItem label="Import" detail="One workflow for each type of source" onAction={() => importBundle(alias)} />
        )}
        {isEditable && <MenuItem label="Rename…" onAction={() => askToRename(summary)} />}
        {isEditable && <MenuItem label="Duplicate…" onAction={() => askToDuplicate(summary)} />}
        <MenuItem label="Move to the trash" onAction={() => deleteWorkflow(summary)} />
      </Menu>
    </GridListItem>
  );
}
