import { Command } from 'commander';
import { checkout, runScript } from '../generate/tools';
import { RELEASE_RECORD } from './base';
import { checkBreaking } from './check';

const { base } = new Command('npm run check:breaking --')
  .description('Fails when the spec would break a client of an earlier commit.')
  .option('--base <ref>', `the git ref to compare with (default: the commit in ${RELEASE_RECORD})`)
  .showHelpAfterError()
  .parse()
  .opts<{ base?: string }>();

await runScript(() => console.log(checkBreaking(checkout, base)));
