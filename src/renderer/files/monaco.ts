// JSON is the only language. Its worker code would bring in the editor's features too late for the first editor.
import { editor, Uri } from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import 'monaco-editor/features/register.all';
import JsonWorker from 'monaco-editor/languages/features/json/json.worker?worker';
import { jsonDefaults } from 'monaco-editor/languages/features/json/register';

// Left to itself Monaco starts workers from blobs, which the CSP forbids.
self.MonacoEnvironment = { getWorker: (_id, label) => (label === 'json' ? new JsonWorker() : new EditorWorker()) };

const schemas = new Map<string, { uri: string; fileMatch: string[]; schema: object }>();

/** A file's own `$schema` leads to a folder that the window cannot read, so the same schema is given that address. */
function describe(model: editor.ITextModel, schema: object): void {
  const address = model.uri.toString();
  const link = /"\$schema"\s*:\s*"([^"]+)"/.exec(model.getValue())?.[1];
  const uris = [`${address}.schema`, ...(link && URL.canParse(link, address) ? [new URL(link, address).href] : [])];
  if (uris.every((uri) => schemas.has(uri))) return;
  for (const uri of uris)
    schemas.set(uri, { uri, fileMatch: [address], schema: JSON.parse(JSON.stringify(schema)) as object });
  jsonDefaults.setDiagnosticsOptions({
    validate: true,
    allowComments: true,
    comments: 'ignore',
    trailingCommas: 'ignore',
    schemaRequest: 'ignore',
    enableSchemaRequest: false,
    schemas: [...schemas.values()],
  });
}

export type Editor = editor.IStandaloneCodeEditor;

export const setDark = (isDark: boolean): void => editor.setTheme(isDark ? 'studio-dark' : 'vs');

editor.defineTheme('studio-dark', {
  base: 'vs-dark',
  inherit: true,
  rules: [],
  colors: { 'editor.background': '#171b28', 'editorLineNumber.foreground': '#a5adc6' },
});

/** Models are kept, since Monaco reports an error for work that is under way on one that has gone. */
export function createEditor(holder: HTMLElement, id: string, text: string, schema: object): Editor {
  const uri = Uri.file(`/workflow/${id.replace(/[^\w./-]/g, (mark) => `_${mark.charCodeAt(0)}`)}`);
  const model = editor.getModel(uri) ?? editor.createModel(text, 'json', uri);
  model.setValue(text);
  describe(model, schema);
  return editor.create(holder, {
    model,
    ariaLabel: `JSON of ${id}. Control+M lets Tab leave the editor.`,
    automaticLayout: true,
    fixedOverflowWidgets: true,
    fontSize: 12.5,
    minimap: { enabled: false },
    padding: { top: 8 },
    scrollBeyondLastLine: false,
    tabSize: 2,
    quickSuggestions: { strings: true, other: true },
    wordBasedSuggestions: 'off',
  });
}
