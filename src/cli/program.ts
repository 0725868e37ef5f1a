import { Command, Option } from 'commander';
import { version } from '../../package.json';
import {
  decimalNumber,
  idList,
  JSON_OPTION,
  portNumber,
  wholeNumber,
  withFormats,
  withGateOptions,
  withSource,
  withStore,
} from './options';
import { tell } from './output';
import { withCure } from './usage-cures';

/** The command line's grammar. Each command's code is loaded only when it runs, which keeps every start quick. */
export function createProgram(): Command {
  const program = new Command('evalguard')
    .description('Turn evaluation results into model cards and release decisions.')
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (message) => tell(withCure(message.trimEnd())) })
    .showHelpAfterError('Run it with --help for the usage.');

  withSource(withFormats(program.command('card'), ['markdown', 'html', 'hf']))
    .description("show a model's results, judged under a policy")
    .argument('<model-or-files...>', 'a model that the source knows, or result files, folders and globs')
    .option('--policy <policy>', "a policy's id, a file, or starter (default: the one named default)")
    .option('--tasks <ids>', 'only these tasks, comma-separated', idList)
    .option('--metrics <ids>', 'only these metrics, comma-separated', idList)
    .option('--model <id>', 'the model that the files are of, in place of the one they name')
    .action(async (args, options) => (await import('./commands/card')).run(args, options));

  withGateOptions(withSource(withFormats(program.command('gate'), ['markdown', 'html', 'junit'])))
    .description('decide whether a model may ship; exit 0 for pass, 1 for fail, 3 for inconclusive')
    .argument('<model-or-files...>', 'a model that the source knows, a report id, or result files')
    .option('--spec <spec>', "a benchmark spec's id, or a YAML or JSON file")
    .option('--baseline <baseline>', 'a model, a report id or a result file to improve on')
    .option('--model <id>', 'the model that the files are of, in place of the one they name')
    .action(async (args, options) => (await import('./commands/gate')).run(args, options));

  withSource(withFormats(program.command('compare'), ['markdown', 'html']))
    .description('test the differences between two models or runs')
    .argument('<baseline>', 'a model, a report id or a result file')
    .argument('<candidate>', 'a model, a report id or a result file')
    .option('--tasks <ids>', 'only these tasks, comma-separated', idList)
    .option('--metrics <ids>', 'only these metrics, comma-separated', idList)
    .action(async (baseline, candidate, options) =>
      (await import('./commands/compare')).run(baseline, candidate, options),
    );

  withGateOptions(
    withStore(program.command('model').description('register versions of models').command('register')),
    'id',
  )
    .description('store the next version of a model, if it passes its gate')
    .argument('<model>', 'a model that the server or database knows')
    .requiredOption('--benchmark-spec-id <id>', 'the spec that it must pass')
    .option('--metric <id>', "in place of the spec's primary metric")
    .option('--baseline <value>', "in place of that metric's threshold", decimalNumber)
    .option(...JSON_OPTION)
    .action(async (model, options) => (await import('./commands/model-register')).run(model, options));

  withSource(withFormats(program.command('leaderboard'), ['markdown', 'csv']))
    .description('rank the models')
    .option('--policy <id>', 'the policy whose tasks and metrics count (default: the one named default)')
    .option('--tasks <ids>', 'rank on these tasks, comma-separated', idList)
    .option('--metrics <ids>', 'rank on these metrics, comma-separated', idList)
    .action(async (options) => (await import('./commands/leaderboard')).run(options));

  withSource(withFormats(program.command('history'), []))
    .description("list a model's results by date")
    .argument('<model>', 'a model that the source knows')
    .option('--tasks <ids>', 'only these tasks, comma-separated', idList)
    .option('--metrics <ids>', 'only these metrics, comma-separated', idList)
    .action(async (model, options) => (await import('./commands/history')).run(model, options));

  const report = program.command('report').description('read, list, store and delete reports');
  report
    .command('show')
    .description('print result files as normalised reports')
    .argument('<paths...>', 'files, folders or globs')
    .option('--model <id>', 'their model, in place of the one they name')
    .option('--type <type>', 'their format, in place of detecting it')
    .option(...JSON_OPTION)
    .action(async (paths, options) => (await import('./commands/report-show')).run(paths, options));
  withSource(report.command('list'))
    .description('list the stored reports, newest first')
    .option('--model <model>', 'only those of this model')
    .option('--task <id>', 'only those with this task')
    .option('--metric <id>', 'only those with this metric, on any of their tasks')
    .option('--type <type>', 'only those of this format')
    .option('--limit <count>', 'the most to list, up to 100', wholeNumber)
    .option('--offset <count>', 'how many to skip', wholeNumber)
    .option(...JSON_OPTION)
    .action(async (options) => (await import('./commands/report-list')).run(options));
  withStore(report.command('push'))
    .description('store result files on a server or in a database')
    .argument('<paths...>', 'files, folders or globs')
    .option('--model <id>', 'their model, in place of the one they name')
    .option('--type <type>', 'their format, in place of detecting it')
    .option(...JSON_OPTION)
    .action(async (paths, options) => (await import('./commands/report-push')).run(paths, options));
  withStore(report.command('delete'))
    .description('delete a stored report')
    .argument('<id>', "the report's id")
    .option(...JSON_OPTION)
    .action(async (id, options) => (await import('./commands/report-delete')).run(id, options));

  program
    .command('init')
    .description('write a starter catalog')
    .argument('[folder]', 'where to write it', '.')
    .option('--json', 'print what was written as JSON')
    .action(async (folder, options) => (await import('./commands/init')).run(folder, options));

  program
    .command('config')
    .description("work on a catalog's definitions")
    .command('validate')
    .description('report every problem in a catalog')
    .addOption(
      new Option('-t, --type <type>', 'only this kind of file').choices([
        'tasks',
        'metrics',
        'policies',
        'thresholds',
        'guardrails',
        'models',
        'benchmarks',
      ]),
    )
    .option('-f, --file <file>', 'only this file')
    .option('-r, --root <folder>', 'the catalog folder', '.')
    .option('--strict', 'fail on warnings too')
    .option('--json', 'print the problems as JSON')
    .action(async (options) => (await import('./commands/config-validate')).run(options));

  program
    .command('lm-eval')
    .description('work on results of lm-evaluation-harness')
    .command('gen')
    .description('write the task, metric and model files that reports imply')
    .addOption(new Option('-f, --file <file>', 'one result file').conflicts('folder'))
    .option('-d, --folder <folder>', "a folder of result files (default: the catalog's reports)")
    .option('-r, --root <folder>', 'the catalog folder', '.')
    .option('--json', 'print what was written as JSON')
    .action(async (options) => (await import('./commands/lm-eval-gen')).run(options));

  program
    .command('serve')
    .description('serve a catalog folder over HTTP')
    .option('-r, --root <folder>', 'the catalog folder', '.')
    .option(
      '--db <database>',
      'a SQLite file or a postgres:// URL (default: .evalguard/evalguard.db under the root)',
    )
    .option('--host <host>', 'the address to listen on', '127.0.0.1')
    .option('--port <port>', 'the port; 0 picks a free one', portNumber, 8080)
    .option('--config <file>', 'a YAML file with auth settings, which override the environment')
    .option('--public-read', 'let anyone read, while writes need a key')
    .option('--allow-anonymous', 'listen beyond loopback with no authentication')
    .option('--prune', "remove the folder's records whose files are gone")
    .option('--json', 'print the URL as JSON')
    .action(async (options) => (await import('./commands/serve')).run(options));

  const trajectory = program.command('trajectory').description('read, check and score what agents did');
  trajectory
    .command('show')
    .description('print a trajectory as a timeline, with totals')
    .argument('<file>', 'ATIF, OpenAI chat messages or a hierarchical trace')
    .option('--json', 'print it as ATIF')
    .action(async (file, options) => (await import('./commands/trajectory-show')).run(file, options));
  trajectory
    .command('validate')
    .description('name each rule that a trajectory breaks')
    .argument('<file>', 'ATIF, OpenAI chat messages or a hierarchical trace')
    .option('--json', 'print the problems as JSON')
    .action(async (file, options) => (await import('./commands/trajectory-validate')).run(file, options));
  withStore(trajectory.command('score'))
    .description('score predicted tool calls against reference ones')
    .argument('<rows>', 'JSON, JSON Lines or CSV')
    .option('--tool <name>', 'also score whether this tool was used')
    .option('--names-only', 'compare the names of calls, and not their inputs')
    .option('--model <id>', 'the model that made the calls')
    .option('--task <id>', "the task that the report names (default: the file's name)")
    .option('--push', 'store the scores as a report of --model')
    .option('--json', 'print the rows and the summary as JSON')
    .action(async (rows, options) => (await import('./commands/trajectory-score')).run(rows, options));

  const keys = program.command('keys').description('manage API keys');
  withStore(keys.command('create'))
    .description('make a key and show it, once')
    .option('--name <name>', 'what it is for', 'default')
    .option('--scopes <scopes>', 'read, write or admin, comma-separated (default: read)', idList)
    .option('--service-id <id>', 'the service that it is for (default: evalguard)')
    .option('--environment <environment>', 'production, test or development (default: production)')
    .option('--expires-in-days <days>', 'its lifetime (default: no end)', wholeNumber)
    .option('--rate-limit-per-hour <count>', 'the most requests in an hour (default: 1000)', wholeNumber)
    .option('--allowed-ips <addresses>', 'addresses and CIDR ranges, comma-separated (default: all)', idList)
    .option(...JSON_OPTION)
    .action(async (options) => (await import('./commands/keys')).create(options));
  withStore(keys.command('list'))
    .description('list the keys, newest first')
    .option('--active-only', 'leave out revoked and expired keys')
    .option(...JSON_OPTION)
    .action(async (options) => (await import('./commands/keys')).list(options));
  for (const [name, description] of [
    ['revoke', 'stop a key for good'],
    ['rotate', 'replace a key by a new one with the same settings'],
  ] as const) {
    withStore(keys.command(name))
      .description(description)
      .argument('<id>', "the key's id")
      .option(...JSON_OPTION)
      .action(async (id, options) => (await import('./commands/keys'))[name](id, options));
  }

  program
    .command('db')
    .description('work on databases')
    .command('copy')
    .description('copy every table into an empty database')
    .argument('<from>', 'a SQLite file or a postgres:// URL')
    .argument('<to>', 'a SQLite file or a postgres:// URL')
    .option('--json', 'print the count of rows as JSON')
    .action(async (from, to, options) => (await import('./commands/db-copy')).run(from, to, options));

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
