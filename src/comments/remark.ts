export { parseComment as readRemark, sliceLine, type Line, type ParsedComment as Remark } from './parsed-comment.js';
