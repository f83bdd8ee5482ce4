export {
  calculate,
  exampleDocument,
  listCalculators,
  type Calculation,
  type CheckResult,
  type DocumentLike,
} from './document/calculate.ts';
export { parseDocument, type SideswayDocument } from './document/document.ts';
export { readTable, type TableImport } from './document/table/read-table.ts';
export { solveFrame } from './mechanics/frame/solve-frame.ts';
export type * from './mechanics/frame/types.ts';
export type { Status } from './sheet/blocks.ts';
export { Refusal } from './sheet/refusal.ts';
