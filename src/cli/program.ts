import { Command, Option } from 'commander';
import { version } from '../../package.json';
import {
  ALLOW_DIFFERENT_OPTION,
  addCriteriaOptions,
  addFileOptions,
  addFormatOptions,
  addGateOptions,
  addPairOptions,
  addSourceOptions,
  addStoreOptions,
  columnRole,
  decimalNumber,
  idList,
  JSON_OPTION,
  NO_TEXT_OPTION,
  portNumber,
  WITH_TEXT_OPTION,
  wholeNumber,
} from './options';
import { printToStderr } from './output/index';
import { addEngineOptions, addJudgeOptions, addModelOptions, countUpTo, shardOption } from './run-options';
import { withoutOptionValue } from './usage-hints';

/** Defines the commands and options. Each command's code loads only when it runs, which keeps start-up fast. */
export function createProgram(): Command {
  const program = new Command('evalguard')
    .description('Turn evaluation results into model cards and release decisions.')
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (message) => printToStderr(withoutOptionValue(message.trimEnd())) });

  addSourceOptions(addFormatOptions(addFileOptions(program.command('card')), ['markdown', 'html', 'hf']))
    .description("show a model's results, judged under a policy")
    .argument('<model-or-files...>', 'a model name, or result files, folders and globs')
    .option('--policy <policy>', "a policy's id, a file, or starter (default: the one named default)")
    .option('--tasks <ids>', 'only these tasks, comma-separated', idList)
    .option('--metrics <ids>', 'only these metrics, comma-separated', idList)
    .option('--model <id>', 'the model of the files, overriding the one that they name')
    .action(async (args, options) => (await import('./commands/card')).run(args, options));

  addCriteriaOptions(
    addSourceOptions(
      addFormatOptions(addFileOptions(program.command('gate')), ['markdown', 'html', 'junit']),
    ),
  )
    .description('decide whether a model may ship; exit 0 for pass, 1 for fail, 3 for inconclusive')
    .argument('<model-or-files...>', 'a model name, comma-separated report ids, or result files')
    .option('--model <id>', 'the model of the files, overriding the one that they name')
    .option(...NO_TEXT_OPTION)
    .action(async (args, options) => (await import('./commands/gate')).run(args, options, program.args));

  addSourceOptions(
    addCriteriaOptions(addEngineOptions(addJudgeOptions(addModelOptions(program.command('run'))))),
  )
    .description('run question sets and evals against a model; with --spec or --baseline, end with a gate')
    .argument('<files...>', 'question sets, such as a CSV, and evals in .ts or .js files')
    .option('--column <name=role>', "the role of a question set's column; may be repeated", columnRole)
    .option('--task-name <id>', "the task of one question set (default: the file's base name)")
    .addOption(
      new Option('--match <rule>', 'how free responses match (default: exact)').choices([
        'exact',
        'contains',
        'judge',
      ]),
    )
    .option('--epochs <count>', 'the number of attempts at each example (default: 1)', countUpTo(1000))
    .option('--stop-early', 'shuffle the examples, and stop once the gate is decided')
    .option('--shard <i/n>', 'run one of several parts, such as 1/4', shardOption)
    .option(...NO_TEXT_OPTION)
    .action(async (files, options) => (await import('./commands/run')).run(files, options));

  addStoreOptions(addEngineOptions(addFileOptions(addJudgeOptions(program.command('judge')))))
    .description('rate finished work with a judge model, and write a report with a result for each criterion')
    .argument('<path-or-report-id>', 'a table of outputs, a job, a run, a file of traces, or a stored report')
    .requiredOption(
      '--criteria <file>',
      'a criteria file, or a built-in criterion such as correctness; may be repeated',
      (value: string, earlier: string[] = []) => [...earlier, value],
    )
    .option('--model <id>', 'the model that did the work, overriding the one that the files name')
    .option('--step-type <type>', 'rate each step of this type, such as agent or tool_call')
    .option('--labels <file>', "reference labels for a random sample, which correct for the judge's errors")
    .option('--sample <file>', 'write a random sample as a CSV for people to label')
    .option('--sample-size <count>', 'the number of rows in the sample (default: 100)', countUpTo(1_000_000))
    .action(async (source, options) => (await import('./commands/judge')).run(source, options));

  addSourceOptions(addFormatOptions(addPairOptions(program.command('compare')), ['markdown', 'html']))
    .description('test the differences between two models or runs')
    .argument('<baseline>', 'a model, comma-separated report ids, or a result file or folder')
    .argument('<candidate>', 'a model, comma-separated report ids, or a result file or folder')
    .option('--tasks <ids>', 'only these tasks, comma-separated', idList)
    .option('--metrics <ids>', 'only these metrics, comma-separated', idList)
    .option(...ALLOW_DIFFERENT_OPTION)
    .option(...NO_TEXT_OPTION)
    .action(async (baseline, candidate, options) =>
      (await import('./commands/compare')).run(baseline, candidate, options),
    );

  addSourceOptions(addFormatOptions(addPairOptions(program.command('examples')), ['csv']))
    .description("list a run's failures, or the examples that changed between two runs")
    .argument('<run>', 'a model, comma-separated report ids, or a result file or folder')
    .option('--against <run>', 'the baseline, given in the same way')
    .addOption(
      new Option(
        '--only <outcome>',
        'only these examples (default: those that did not pass, or that changed)',
      ).choices(['failed', 'scored', 'passed', 'regressed', 'improved', 'unchanged', 'all']),
    )
    .option(
      '--slice <name=value>',
      'only this slice; may be repeated',
      (value: string, earlier: string[] = []) => [...earlier, value],
    )
    .option('--tasks <ids>', 'only these tasks, comma-separated', idList)
    .option('--metrics <ids>', 'only these metrics, comma-separated', idList)
    .option('--filter <name>', 'only results with this filter, such as strict-match')
    .option(...ALLOW_DIFFERENT_OPTION)
    .option(
      '--limit <count>',
      'the maximum number of examples (default: 20 as text, otherwise all)',
      wholeNumber,
    )
    .option('--offset <count>', 'the number of examples to skip', wholeNumber)
    .option(...NO_TEXT_OPTION)
    .action(async (run, options) => (await import('./commands/examples')).run(run, options));

  addSourceOptions(addPairOptions(program.command('power')))
    .description('estimate how many examples it takes to detect a change')
    .argument('[baseline]', 'a model, comma-separated report ids, or a result file or folder')
    .argument('[candidate]', 'a second run, given in the same way')
    .requiredOption('--detect <change>', "the change, in the metric's units, such as 0.02", decimalNumber)
    .option('--rate <rate>', 'the score from 0 to 1, if no runs are given (default: 0.5)', decimalNumber)
    .option('--power <probability>', 'the chance of detecting the change', decimalNumber, 0.8)
    .option('--tasks <ids>', 'only these tasks, comma-separated', idList)
    .option('--metrics <ids>', 'only these metrics, comma-separated', idList)
    .option(...ALLOW_DIFFERENT_OPTION)
    .option(...JSON_OPTION)
    .action(async (baseline, candidate, options) =>
      (await import('./commands/power')).run(baseline, candidate, options),
    );

  addGateOptions(
    addStoreOptions(program.command('model').description('register versions of models').command('register')),
    'id',
  )
    .description('store the next version of a model, if it passes its gate')
    .argument('<model>', 'a model on the server or in the database')
    .requiredOption('--benchmark-spec-id <id>', 'the spec that it must pass')
    .option('--metric <id>', "override the spec's primary metric")
    .option('--baseline <value>', "override the primary metric's threshold", decimalNumber)
    .option(...JSON_OPTION)
    .action(async (model, options) => (await import('./commands/model-register')).run(model, options));

  addSourceOptions(addFormatOptions(program.command('leaderboard'), ['markdown', 'csv']))
    .description('rank the models')
    .option('--policy <id>', 'the policy whose tasks and metrics count (default: the one named default)')
    .option('--tasks <ids>', 'rank on these tasks, comma-separated', idList)
    .option('--metrics <ids>', 'rank on these metrics, comma-separated', idList)
    .action(async (options) => (await import('./commands/leaderboard')).run(options));

  addSourceOptions(addFormatOptions(program.command('history'), []))
    .description("list a model's results by date")
    .argument('<model>', 'a model name')
    .option('--tasks <ids>', 'only these tasks, comma-separated', idList)
    .option('--metrics <ids>', 'only these metrics, comma-separated', idList)
    .action(async (model, options) => (await import('./commands/history')).run(model, options));

  const report = program.command('report').description('read, list, store and delete reports');
  addFileOptions(report.command('show'))
    .description('print result files as normalised reports')
    .argument('<paths...>', 'files, folders or globs')
    .option('--model <id>', 'the model of the files, overriding the one that they name')
    .option('--type <type>', 'the format of the files (default: detected)')
    .option('--slices', 'print only the scores on each slice, in full')
    .option(...JSON_OPTION)
    .action(async (paths, options) => (await import('./commands/report-show')).run(paths, options));
  addSourceOptions(report.command('list'))
    .description('list the stored reports, newest first')
    .option('--model <model>', 'only reports of this model')
    .option('--task <id>', 'only reports with this task')
    .option('--metric <id>', 'only reports with this metric, on any of their tasks')
    .option('--type <type>', 'only reports in this format')
    .option('--limit <count>', 'the maximum number of reports, up to 100', wholeNumber)
    .option('--offset <count>', 'the number of reports to skip', wholeNumber)
    .option(...JSON_OPTION)
    .action(async (options) => (await import('./commands/report-list')).run(options));
  addStoreOptions(addFileOptions(report.command('push')))
    .description('store result files on a server or in a database')
    .argument('<paths...>', 'files, folders or globs')
    .option('--model <id>', 'the model of the files, overriding the one that they name')
    .option('--type <type>', 'the format of the files (default: detected)')
    .option(...WITH_TEXT_OPTION)
    .option('--with-artifacts', "also store the files that a Harbor job's trials produced")
    .option(...JSON_OPTION)
    .action(async (paths, options) => (await import('./commands/report-push')).run(paths, options));
  addStoreOptions(report.command('from-ratings'))
    .description("store a report of the current ratings of a stored report's trials")
    .argument('<id>', "the rated report's id")
    .option(...JSON_OPTION)
    .action(async (id, options) => (await import('./commands/report-from-ratings')).run(id, options));
  addStoreOptions(report.command('delete'))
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
    .description("check a catalog's definitions")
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
        'criteria',
      ]),
    )
    .option('-f, --file <file>', 'only this file')
    .option('-r, --root <folder>', 'the catalog folder', '.')
    .option('--strict', 'fail on warnings too')
    .option('--json', 'print the problems as JSON')
    .action(async (options) => (await import('./commands/config-validate')).run(options));

  program
    .command('lm-eval')
    .description('generate definitions from lm-evaluation-harness results')
    .command('gen')
    .description('generate task, metric and model files from reports')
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
    .option('--public-read', 'allow reads without a key; writes still need one')
    .option('--allow-anonymous', 'allow a non-loopback address with authentication off')
    .option(...WITH_TEXT_OPTION)
    .option('--prune', 'remove catalog records whose files were deleted')
    .option('--json', 'print the URL as JSON')
    .action(async (options) => (await import('./commands/serve')).run(options));

  addFileOptions(program.command('view'))
    .description('open result files as read-only pages on this computer, with their text; nothing is stored')
    .argument('<paths...>', 'files, folders or globs; of two runs, the first is the baseline')
    .option('--model <id>', 'the model of the files, overriding the one that they name')
    .option('-r, --root <folder>', 'a catalog folder with policies and specs (default: the current one)')
    .option('--port <port>', 'the port (default: a free one)', portNumber)
    .option('--json', 'print the URL as JSON')
    .option('--with-artifacts', "also load the files that a Harbor job's trials produced")
    .action(async (paths, options) => (await import('./commands/view')).run(paths, options));

  const trajectory = program.command('trajectory').description('show, validate and score agent trajectories');
  trajectory
    .command('show')
    .description('print a trajectory as a timeline, with totals')
    .argument('<file>', 'ATIF, OpenAI chat messages or a hierarchical trace')
    .option('--json', 'print the trajectory as ATIF (Agent Trajectory Interchange Format)')
    .action(async (file, options) => (await import('./commands/trajectory-show')).run(file, options));
  trajectory
    .command('validate')
    .description('report every problem in a trajectory')
    .argument('<file>', 'ATIF, OpenAI chat messages or a hierarchical trace')
    .option('--json', 'print the problems as JSON')
    .action(async (file, options) => (await import('./commands/trajectory-validate')).run(file, options));
  addStoreOptions(trajectory.command('score'))
    .description('score predicted tool calls against reference ones')
    .argument('<rows>', 'JSON, JSON Lines, CSV, xlsx or Parquet')
    .option('--tool <name>', 'also score whether this tool was used')
    .option('--names-only', 'compare the names of calls, and not their inputs')
    .option('--model <id>', 'the model that made the calls')
    .option('--task <id>', "the task that the report names (default: the file's name)")
    .option('--push', 'store the scores as a report of --model')
    .option('--json', 'print the rows and the summary as JSON')
    .action(async (rows, options) => (await import('./commands/trajectory-score')).run(rows, options));

  const keys = program.command('keys').description('manage API keys');
  addStoreOptions(keys.command('create'))
    .description('create a key and print it; it is shown only once')
    .option('--name <name>', 'a name for the key', 'default')
    .option('--scopes <scopes>', 'read, write or admin, comma-separated (default: read)', idList)
    .option('--service-id <id>', 'the service that it is for (default: evalguard)')
    .option('--environment <environment>', 'production, test or development (default: production)')
    .option('--expires-in-days <days>', 'days until it expires (default: never)', wholeNumber)
    .option('--rate-limit-per-hour <count>', 'the maximum requests per hour (default: 1000)', wholeNumber)
    .option('--allowed-ips <addresses>', 'addresses and CIDR ranges, comma-separated (default: all)', idList)
    .option(...JSON_OPTION)
    .action(async (options) => (await import('./commands/keys')).create(options));
  addStoreOptions(keys.command('list'))
    .description('list the keys, newest first')
    .option('--active-only', 'omit revoked and expired keys')
    .option(...JSON_OPTION)
    .action(async (options) => (await import('./commands/keys')).list(options));
  for (const [name, description] of [
    ['revoke', 'revoke a key permanently'],
    ['rotate', 'replace a key with a new one with the same settings'],
  ] as const) {
    addStoreOptions(keys.command(name))
      .description(description)
      .argument('<id>', "the key's id")
      .option(...JSON_OPTION)
      .action(async (id, options) => (await import('./commands/keys'))[name](id, options));
  }

  program
    .command('db')
    .description('manage databases')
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
