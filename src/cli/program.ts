import { Command } from 'commander';
import { version } from '../../package.json';
import { idList, portNumber, withFormats, withSource } from './options';
import { tell } from './output';

/** The command line's grammar. Each command's code is loaded only when it runs, which keeps every start quick. */
export function createProgram(): Command {
  const program = new Command('evalguard')
    .description('Turn evaluation results into model cards.')
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (message) => tell(message.trimEnd()) })
    .showHelpAfterError('Run it with --help for the usage.');

  withSource(withFormats(program.command('card'), []))
    .description("show a model's results, judged under a policy")
    .argument('<model-or-files...>', 'a model that the source knows, or result files')
    .option('--policy <id>', 'the policy that judges (default: the one named default)')
    .option('--tasks <ids>', 'only these tasks, comma-separated', idList)
    .option('--metrics <ids>', 'only these metrics, comma-separated', idList)
    .option('--model <id>', 'the model that the files are of, in place of the one they name')
    .action(async (args, options) => (await import('./commands/card')).run(args, options));

  program
    .command('serve')
    .description('serve a catalog folder over HTTP')
    .option('-r, --root <folder>', 'the catalog folder', '.')
    .option('--db <file>', 'the database (default: .evalguard/evalguard.db under the root)')
    .option('--port <port>', 'the port; 0 picks a free one', portNumber, 8080)
    .option('--prune', "remove the folder's records whose files are gone")
    .option('--json', 'print the URL as JSON')
    .action(async (options) => (await import('./commands/serve')).run(options));

  const api = program.command('api').description('generate the API clients, in a checkout of EvalGuard');
  for (const [name, description, byDefault] of [
    ['gen', 'validate the schemas, then generate clients', 'js'],
    ['validate', 'build the generated clients', 'those that are generated'],
    ['clean', 'remove the output that is not committed', 'all'],
  ] as const) {
    api
      .command(name)
      .description(description)
      .option('-t, --type <type>', `js, java, python, both (js and java) or all (default: ${byDefault})`)
      .option('-s, --spec-version <version>', 'a folder of schemas/ (default: v1)')
      .action(async (options) => (await import('./commands/api')).run(name, options));
  }

  return program;
}
