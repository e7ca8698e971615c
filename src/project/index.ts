export { namesIn, shapeOfType, type NameInText, type Selector, type TypeShape } from '../code/describe.js';
export { evaluate, type EvaluateOptions, type Evaluation, type StructuredType } from '../evaluate/index.js';
export { expandArgumentFiles, type Argument, type ArgumentFileOptions } from './config/arguments.js';
export type {
  Configuration,
  DiagnosticSettings,
  LintSettings,
  ParseSettings,
  Settings,
  SiteSettings,
  VlsSettings,
} from './config/configuration.js';
export { ConfigurationError } from './config/error.js';
export { readManifest } from './config/manifests/index.js';
export { findManifests } from './config/manifests/kinds.js';
export type { ProjectOptions } from './config/settings.js';
export { readSimulatorArguments } from './config/simulator.js';
export type { ReaderOptions } from './config/text-file.js';
export { readVeridoc } from './config/veridoc.js';
export { findVlToml, readVlToml } from './config/vl-toml.js';
export { connectionRangesOf, type ConnectionRanges } from './connections.js';
export { PROJECT_DIAGNOSTICS } from './diagnostics.js';
export { loadProject } from './load.js';
export { componentOf } from './names/components.js';
export { createResolver, type Identifier, type Resolver } from './names/resolver.js';
export type {
  HierarchyNode,
  HierarchyOrigin,
  Include,
  Located,
  MacroUse,
  Preprocessing,
  Project,
  ProjectDiagnostic,
  Span,
} from './project.js';
