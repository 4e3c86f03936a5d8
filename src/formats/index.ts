export type { CheckFileOptions, FileSource, ReadOptions } from './options.js';
export { checkFile, readReturns, type StreamedReturn, streamReturns } from './read.js';
export type { FileLocation, FileProblem, FileReport, ReportedReturn, ReportedTable } from './report.js';
export type { TableForm } from './table/columns.js';
export { type WriteOptions, writeReturns, writeTemplate } from './write.js';
