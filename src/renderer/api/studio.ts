import type { SourceHandle } from '../../shared/api/sources';
import { BRIDGE_NAME, TOKEN_PARAMETER } from '../../shared/api/transport';
import { Failure } from '../../shared/problem';
import type * as Api from '../../shared/studio-api';
import { httpApi } from './http-api';

declare global {
  interface Window {
    [BRIDGE_NAME]?: Api.StudioApi<File>;
  }
}

const api = window[BRIDGE_NAME] ?? httpApi(new URLSearchParams(location.search).get(TOKEN_PARAMETER) ?? '');

function valueOf<T>(reply: Api.Reply<T>): T {
  if (!reply.ok) throw Failure.from(reply.problem);
  return reply.value;
}

/** Throws a Failure when the studio has no value to give. */
export const call = async <Name extends Api.CallName>(
  name: Name,
  ...input: Api.CallArguments<Name>
): Promise<Api.CallResult<Name>> => valueOf(await api.call(name, ...input));

export const handOver = async (file: File): Promise<SourceHandle> => valueOf(await api.handOver(file));

export const subscribe = (listener: (event: Api.StudioEvent) => void): (() => void) => api.subscribe(listener);
