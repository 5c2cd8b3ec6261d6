import { writeFileSync } from 'node:fs';
import { AUTHORED_FILES, SCHEMA_FILE_NAMES, schemaText } from '../src/shared/files/schemas';

for (const name of AUTHORED_FILES) {
  writeFileSync(new URL(`../schemas/${SCHEMA_FILE_NAMES[name]}`, import.meta.url), schemaText(name));
}
