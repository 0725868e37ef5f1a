import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readReports } from '../../src/formats';
import { tempFolder } from '../support/paths';
import { pythonWith } from '../support/python';

const PROGRAM = `
import contextlib, glob
import pandas as pd
import kaggle_benchmarks as kb
from kaggle_benchmarks.actors.llms import LLMResponse
from kaggle_benchmarks.kaggle import client, serialization

kb.client = client.KaggleClient("out")

class Canned(kb.LLMChat):
    def invoke(self, messages, *args, **kwargs):
        return LLMResponse("4", meta=dict(input_tokens=10, output_tokens=2, input_tokens_cost_nanodollars=250_000_000))

llm = Canned(name="acme/m-1@default")

@kb.task(name="nothing")
def nothing(llm):
    kb.assertions.assert_equal("4", llm.prompt("2+2?"), expectation="Adds, in digits")
    kb.assertions.assert_true(False, expectation="Shows\\nits work")
    kb.user.send("Bye")

@kb.task(name="boolean")
def boolean(llm) -> bool:
    kb.assertions.assert_true(False, expectation="Ignored")
    return True

@kb.task(name="zero")
def zero(llm) -> float: return 0.0

@kb.task(name="whole")
def whole(llm) -> int: return 42

@kb.task(name="interval")
def interval(llm) -> tuple[float, float]: return 8.0, 10.0

@kb.task(name="count")
def count(llm) -> tuple[int, int]: return 8, 10

@kb.task(name="dictionary")
def dictionary(llm) -> dict: return {"f1": 0.5, "by": {"easy": 0}, "note": "x"}

@kb.task(name="raises")
def raises(llm) -> float: raise ValueError("boom")

@kb.task(name="asserts")
def asserts(llm) -> float: assert False

@kb.task(name="forks")
def forks(llm):
    llm.prompt("2+2?")
    with kb.chats.fork("aside"):
        llm.prompt("Sure?")

def add(a: int, b: int) -> int:
    """Adds."""
    return a + b

@kb.task(name="tools")
def tools(llm):
    llm.prompt("2+2?")
    llm.prompt("Sure?", tools=[add])

@kb.task(name="row")
def row(llm, answer) -> bool: return llm.prompt("2+2?") == answer

@kb.task(name="parent")
def parent(llm) -> float:
    runs = row.evaluate(llm=[llm], evaluation_data=pd.DataFrame({"answer": ["4", "4", "5", "4"]}))
    return sum(run.result for run in runs) / len(runs)

for task in (nothing, boolean, zero, whole, interval, count, dictionary, asserts, forks, tools, parent):
    task.run(llm)
with contextlib.suppress(ValueError):
    raises.run(llm)
serialization.merge_results_from_runfiles(glob.glob("out/row-*.run.json"), lambda _: (0.75, 0.25), output_directory="out")
`;

test('every result type, as kaggle-benchmarks writes it', { timeout: 600_000 }, async () => {
  const python = await pythonWith('kaggle');
  const cwd = tempFolder({ 'write.py': PROGRAM });
  // Without the caller's environment, the package finds no model to call.
  execFileSync(python, ['write.py'], { cwd, env: { HOME: cwd, WRITE_ATIF: 'True' }, stdio: 'pipe' });
  const files = readdirSync(join(cwd, 'out')).map((name) => ({
    name,
    found: true,
    read: () => readFileSync(join(cwd, 'out', name)),
  }));
  const outcomes = [...readReports(files)];
  expect(outcomes.flatMap(({ error }) => error?.message ?? [])).toEqual([]);
  expect(outcomes.map(({ report }) => report.model)).toEqual(Array(14).fill('acme/m-1@default'));

  const findReport = (start) => outcomes.find(({ name }) => name.startsWith(start)).report;
  const value = (start, metric = 'score') =>
    findReport(start).results.find((result) => result.metric === metric)?.value;
  const scores = {
    nothing: 0,
    boolean: 1,
    zero: 0,
    whole: 42,
    interval: 8,
    count: 0.8,
    dictionary: undefined,
    raises: undefined,
    asserts: 0,
    parent: 0.75,
    'row-run_param': 0.75,
    'row-Run_aggregated': 0.75,
  };
  for (const [start, score] of Object.entries(scores)) expect(value(start), start).toBe(score);
  expect([value('dictionary', 'f1'), value('dictionary', 'by.easy')]).toEqual([0.5, 0]);
  expect(value('nothing', 'assertion_pass_rate')).toBe(0.5);
  expect(findReport('nothing').trials).toMatchObject([
    { steps: 1, ratings: [{ label: 'Adds, in digits', rating: 'YES' }, { rating: 'NO' }] },
  ]);
  const messages = findReport('nothing')
    .trajectories[0]()
    .trajectory.steps.map(({ message }) => message);
  expect(messages).toEqual(expect.arrayContaining(['2+2?', '4']));
  expect(findReport('parent').trajectories[0]().trajectory.subagent_trajectories).toHaveLength(4);
  expect(findReport('tools').trials).toMatchObject([{ steps: 2, tokens: { input: 20, output: 4 } }]);
  expect(findReport('zero').trials[0].tokens).toBeUndefined();
  expect(findReport('interval')).toMatchObject({
    warnings: [],
    trials: [{ metadata: { confidence_interval: 10 } }],
  });
  expect(findReport('raises').trials[0].error).toContain('ValueError: boom');
  expect(findReport('asserts').warnings).toEqual([expect.stringContaining('counts as 0')]);
  expect(findReport('forks').trials).toMatchObject([
    { steps: 2, tokens: { input: 20, output: 4 }, cost_usd: 0.5 },
  ]);
  expect(findReport('parent').trials).toMatchObject([
    { steps: 4, tokens: { input: 40, output: 8 }, cost_usd: 1 },
  ]);
  expect(
    Object.fromEntries(findReport('row-run_param').trials.map((one) => [one.task_name, one.reward])),
  ).toEqual({
    'row/0': 1,
    'row/1': 1,
    'row/2': 0,
    'row/3': 1,
  });
});
