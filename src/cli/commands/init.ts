import { scaffold } from '../../catalog/scaffold';
import { starterDrafts } from '../../catalog/starter';
import { scaffoldText } from '../../render/scaffold-text';
import { print, printJson, printToStderr } from '../output/index';

export async function run(folder: string, options: { json?: boolean }): Promise<void> {
  const outcome = scaffold(folder, starterDrafts('default'));
  if (options.json) return printJson(outcome);
  print(scaffoldText(folder, outcome));
  const policy = outcome.written.find((path) => path.startsWith('config/policies/'));
  if (policy) {
    printToStderr(
      `\nThe thresholds in ${policy} are a model-written starting point. Review them, then run: evalguard card RESULTS.json -r ${folder}`,
    );
  }
}
