export { renderProjectSource, type ProjectSourceOptions } from './project-source.js';
export { renderSource, type SourceLink, type SourceOptions } from './source.js';
export { SOURCE_CSS } from './style.js';
