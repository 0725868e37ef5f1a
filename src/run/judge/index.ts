export { type Criterion, checkColumns, columnsOf, loadCriteria } from './criteria';
export { type JudgedItem, judgeRequest, judgeSetup } from './prompt';
export { type Judgement, type Rated, rate, type Ungraded } from './rate';
