import { Failure, messageOf } from '../../shared/problem';

const REASONS: Record<string, [code: string, reason: string]> = {
  ENOENT: ['file-missing', 'it does not exist'],
  ENOTDIR: ['file-missing', 'it does not exist'],
  EISDIR: ['not-a-file', 'it is a folder'],
  EACCES: ['file-denied', 'permission was denied'],
  EPERM: ['file-denied', 'permission was denied'],
  EROFS: ['file-denied', 'the disk is read-only'],
  EBUSY: ['file-busy', 'another program has it open'],
  ENOSPC: ['disk-full', 'the disk is full'],
};

export const errorCodeOf = (thrown: unknown): string | undefined => (thrown as NodeJS.ErrnoException | null)?.code;

/** Says in a person's words why the file system refused. */
export function fileFailure(verb: 'read' | 'write', file: string, thrown: unknown): Failure {
  const [code, reason] = REASONS[errorCodeOf(thrown) ?? ''] ?? ['file-failed', messageOf(thrown)];
  return new Failure(code, `Cannot ${verb} ${file}: ${reason}.`, { file });
}
