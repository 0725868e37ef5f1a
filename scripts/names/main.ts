import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout, runScript } from '../generate/tools';
import { publicNames, REPORT } from './report';

await runScript(() => {
  writeFileSync(join(checkout, REPORT), publicNames(checkout));
  console.log(`Wrote ${REPORT}. Any line that \`git diff\` shows as removed is a breaking change.`);
});
