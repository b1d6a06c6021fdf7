export { PDFDocument } from './document';
export type { PDFMetadata, PDFOptions } from './options';
export type { PDFDocumentOptions } from './paged-document';
export type { PDFWritable } from './sink';
