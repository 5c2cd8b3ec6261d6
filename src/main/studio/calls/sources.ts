import type { SourceCalls } from '../../../shared/api/sources';
import { SOURCE_EXTENSIONS } from '../../extract/source-kinds';
import type { Context, Handlers } from '../context';

const EXTENSIONS = Object.values(SOURCE_EXTENSIONS)
  .flat()
  .map((extension) => extension.slice(1));

export const sourceCalls = ({ capabilities, sources, engines }: Context): Handlers<SourceCalls> => ({
  async 'sources.choose'() {
    const paths = (await capabilities.dialogs?.chooseFiles('Try a document', EXTENSIONS)) ?? [];
    return paths.map((path) => sources.addFile(path));
  },

  'sources.upload': ({ name, bytes }) => sources.addBytes(name, bytes),

  'sources.read': async ({ sourceId }) => (await sources.read(sourceId)).bytes,

  'sources.evaluate': (input) => engines.background.run('sources.evaluate', input),
});
