export type { CheckFileOptions, FileSource, ReadOptions } from './options.js';
export { checkFile, readReturns, type StreamedReturn, streamReturns } from './read.js';
export type { FileLocation, FileProblem, FileReport, ReportedReturn } from './report.js';
export { type WriteOptions, writeReturns } from './write.js';
