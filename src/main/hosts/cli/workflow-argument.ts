import type { SourceType } from '../../../shared/files/identity-file';
import { isUrl } from '../../extract/open-source';
import { typeOfName } from '../../extract/source-kinds';

/** A folder in UpDoc's first layout holds a workflow for each source type, and the sources choose among them. */
export const typeWantedBy = (sources: string[]): SourceType | undefined =>
  sources.map((source) => typeOfName(source) ?? (isUrl(source) ? 'web' : undefined)).find(Boolean);
