export { type Criterion, checkColumns, columnsOf, loadCriteria } from './criteria';
export { type JudgedItem, judgeRequest, judgeSetup } from './prompt';
export { rate, type Ungraded } from './rate';
