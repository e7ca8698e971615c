import { resolve } from 'node:path';
import { checkOptions } from '../options.js';
import { atOrigin, ConfigurationError } from './config/error.js';
import { resolveSettings, type ProjectOptions } from './config/settings.js';
import { bindTop } from './design/binding.js';
import { Sources } from './files/sources.js';
import { snapshotOf } from './internals.js';
import { LoadedProject } from './loaded-project.js';
import type { Project } from './project.js';
import { Workspace } from './workspace.js';

/** Reads a design. Faults in its files become diagnostics; wrong settings and missing inputs throw a `ConfigurationError`. */
export function loadProject(options: ProjectOptions = {}): Project {
  const root = resolve(options.root ?? '.');
  const { settings, warnings, areTopsOptional } = resolveSettings(options, root);
  checkOptions({ ...settings.parse, defines: settings.defines });
  const sources = new Sources(root, settings);
  for (const [path, content] of Object.entries(options.texts ?? {})) sources.give(path, content);
  const project = new LoadedProject(sources, settings, new Workspace(sources, settings, options.onFile), warnings);
  for (const name of settings.tops.filter((top) => !bindTop(snapshotOf(project).design, top).unit)) {
    const message = atOrigin(settings, name, `The top unit '${name}' is not declared in any input.`);
    if (!areTopsOptional) throw new ConfigurationError(message);
    project.warnings.push(message);
  }
  return project;
}
