// Prints the tables in docs/statistics.md, and fails if a cell breaks a limit.
// Usage: npm run simulate [-- TEXT], which runs only the scenarios whose names contain TEXT.
import { brokenJudgeLimits, JUDGE_SCENARIOS, LABEL_COUNTS, simulateJudge } from './calibration';
import { brokenGateLimits, SUITES, simulateSuite } from './regression-gate';
import { SCENARIOS } from './scenarios';
import { brokenLimits, GRID, percent, simulateCell } from './simulate';
import { brokenStopLimits, STOP_SCENARIOS, simulateStop } from './stop-early';

const [text = ''] = process.argv.slice(2);
const scenarios = SCENARIOS.filter(({ name }) => name.includes(text));
const suites = SUITES.filter(({ name }) => name.includes(text));
const stops = STOP_SCENARIOS.filter(({ name }) => name.includes(text));
const judges = JUDGE_SCENARIOS.filter(({ name }) => `Judge ${name}`.includes(text));
const problems =
  scenarios.length + suites.length + stops.length + judges.length
    ? []
    : [`No scenario's name contains "${text}".`];

console.log('| Scenario | False passes | Coverage | False alarms | Width |\n|---|---|---|---|---|');
for (const scenario of scenarios) {
  const cells = GRID.map(({ n, rate }) => simulateCell(scenario, n, rate));
  const columns = [
    scenario.name,
    percent(Math.max(...cells.map(({ falsePasses }) => falsePasses))),
    percent(Math.min(...cells.map(({ coverage }) => coverage))),
    scenario.truth(1) === 0 ? percent(Math.max(...cells.map(({ falseAlarms }) => falseAlarms))) : '',
    scenario.isOrdinary ? Math.max(...cells.map(({ width = 0 }) => width)).toFixed(2) : '',
  ];
  console.log(`| ${columns.join(' | ')} |`);
  problems.push(...cells.flatMap(brokenLimits));
}

console.log('\n| Equal models | The regression gate fails |\n|---|---|');
for (const suite of suites) {
  const cells = GRID.filter(({ n }) => n <= (suite.maxSize ?? n)).map(({ n, rate }) =>
    simulateSuite(suite, n, rate),
  );
  console.log(`| ${suite.name} | ${percent(Math.max(...cells.map(({ failures }) => failures)))} |`);
  problems.push(...cells.flatMap(brokenGateLimits));
}

console.log('\n| 5,000 examples | Calls saved | Wrong stops | Wrong in all |\n|---|---|---|---|');
for (const scenario of stops) {
  // Wrong decisions are likely only at the limit, so that needs the most runs.
  const cell = simulateStop(scenario, 5000, Math.abs(scenario.gap) < 0.01 ? 1000 : 200);
  console.log(`| ${scenario.name} | ${[cell.saved, cell.wrongEarly, cell.wrong].map(percent).join(' | ')} |`);
  problems.push(...brokenStopLimits(cell));
}

const labelColumns = LABEL_COUNTS.map((labels) => `${labels} labels`).join(' | ');
console.log(`\n| Judge | Raw bias | ${labelColumns} | Difference |\n|---|---|---|---|---|---|`);
for (const scenario of judges) {
  const cells = LABEL_COUNTS.map((labels) => simulateJudge(scenario, labels, 4000));
  const columns = [
    scenario.name,
    cells[0]?.rawBias.toFixed(2),
    ...cells.map(({ coverage, width }) => `${percent(coverage)} (${width.toFixed(2)})`),
    percent(Math.min(...cells.map(({ differenceCoverage }) => differenceCoverage))),
  ];
  console.log(`| ${columns.join(' | ')} |`);
  problems.push(...cells.flatMap(brokenJudgeLimits));
}
for (const problem of problems) console.error(problem);
if (problems.length) process.exitCode = 1;
