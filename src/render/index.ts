export * from './diagrams/index.js';
export { findDocumented } from './documents/find-documented.js';
export {
  renderDocument,
  writeDocument,
  type DocumentOptions,
  type RenderedDocument,
} from './documents/render-document.js';
export { isDocumentName, syncDocuments, type SyncOptions, type SyncResult } from './documents/sync.js';
export type { OutputFormat, WithRst } from './page/formats.js';
export type { Format } from './page/page.js';
export { renderDoc, type RenderDocOptions } from './render-doc.js';
export { renderUnit, type RenderedUnit, type RenderUnitOptions } from './render-unit.js';
export type { HierarchyOptions, OverviewName, SiteOptions } from './site/options.js';
export { writeSite, type SiteResult } from './site/write-site.js';
export { renderSource, SOURCE_CSS, type SourceLink, type SourceOptions } from './source-view/index.js';
export { renderInstantiation, renderTestbench, type TemplateOptions } from './template/index.js';
