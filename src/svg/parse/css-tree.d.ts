// This entry loads the parser without the megabyte of data that css-tree validates values with.
declare module 'css-tree/parser' {
  import { parse } from 'css-tree';
  export = parse;
}
