import type { Language, ParseOptions, Severity } from '../../index.js';

/** The options of `parse` that hold for every file of a project. */
export type ParseSettings = Omit<ParseOptions, 'path' | 'defines' | 'externals'>;

/** The `[vls]` table of vl.toml. */
export interface VlsSettings {
  /** The most findings to report, or -1 for all. */
  maxNofDiagnostics: number;
  /** Load every source on the include paths, instantiated or not. Without a vl.toml the default is false. */
  cacheWorkspaceOnOpen: boolean;
  /** The indentation of templates, in spaces. */
  indentSize: number;
  /** Indent templates with spaces, and not with tabs. */
  tabsToSpaces: boolean;
  /** Write `.clk (clk)` in templates, and not `.clk(clk)`. */
  spaceInNamedConnection: boolean;
}

/** The `[diagnostics]` table of vl.toml. */
export interface DiagnosticSettings {
  /** Switches the rule `undeclared-identifier`. */
  undeclaredIdentifiers: boolean;
  /** Switches the rule `unconnected-port`. */
  unconnectedPorts: boolean;
  /** Switches the rule `missing-port`. */
  missingPorts: boolean;
  /** Switches the rule `missing-parameter`. */
  missingParameters: boolean;
  /** Switches the rule `unassigned-parameter`. */
  unassignedParameters: boolean;
}

/** What the `[hdldoc]` table of vl.toml says about linting. */
export interface LintSettings {
  /** From a rule's code to its severity; `on` stands for the rule's own. */
  rules?: Readonly<Record<string, Severity | 'on' | 'off'>>;
  /** The kinds of declaration that must be documented. */
  requireDocs?: readonly string[];
  /** A percentage. */
  minCoverage?: number;
  /** Count a declaration under a heading as documented. */
  groupDocs?: boolean;
  /** House tags that `unknown-tag` accepts, without their `@`. */
  knownTags?: readonly string[];
  /** A file of known findings, which pass. */
  baseline?: string;
}

/** What a Veridoc file says about the site. */
export interface SiteSettings {
  /** The title of the site. */
  project?: string;
  /** Shown with the title. */
  author?: string;
  /** The design's version, shown with the title. */
  version?: string;
  /** The folder to write to. */
  output?: string;
  /** A folder of style sheets and other files to copy into the site. */
  assetsDir?: string;
}

/** Everything that says how to load a project, with the defaults filled in. Paths are absolute. */
export interface Settings {
  /** Files, folders and globs. */
  inputs: readonly string[];
  /** Searched for included files and for units. A path that ends in `/**` stands for the folders below it too. */
  includePaths: readonly string[];
  /** Searched for included files only, after `includePaths`. These are the include folders of manifests. */
  headerPaths?: readonly string[];
  /** From a VHDL file to its library, in lower case, where a manifest or vl.toml names one. */
  vhdlLibraries?: Readonly<Record<string, string>>;
  /** From a file to its language, where a manifest says other than the extension. `parse.language` wins over it. */
  languages?: Readonly<Record<string, Language>>;
  /** The targets, and for FuseSoC the flags, under which manifests are read. */
  targets?: readonly string[];
  /** More folders in which to search for the FuseSoC cores that a core depends on. */
  coresRoots?: readonly string[];
  /** Globs of files and folders to leave out. A bare name, or one that starts with `**`, matches at any depth. */
  exclude?: readonly string[];
  /** Pass over inputs that do not exist, with a warning. Otherwise they are a `ConfigurationError`. */
  ignoreMissing?: boolean;
  /** From a name, or a name with its arguments such as `MAX(a, b)`, to the body. */
  defines: Readonly<Record<string, string>>;
  /** `-y`: folders with a file for each unit. */
  libraryPaths: readonly string[];
  /** `+libext+` */
  libraryExtensions: readonly string[];
  /** `-v`: files whose units are tops only when nothing else is. */
  libraryFiles: readonly string[];
  /** `-g`: read before every other Verilog file. Looked for as an `include` is, so these may be relative. */
  globalIncludes: readonly string[];
  /** The roots of the hierarchy. Without any, they are detected. */
  tops: readonly string[];
  /** The Veridoc file, the vl.toml and the manifests that were named. */
  configFiles: readonly string[];
  /** For messages: the `file:line` of each search folder, top, rule and kind that a file names. */
  origins: Readonly<Record<string, string>>;
  /** How each file is read. */
  parse: ParseSettings;
  /** The `[vls]` table of vl.toml. */
  vls: VlsSettings;
  /** The `[diagnostics]` table of vl.toml. */
  diagnostics: DiagnosticSettings;
  /** The defaults of the linter. */
  lint: LintSettings;
  /** The defaults of the site. */
  site: SiteSettings;
}

type Table = 'vls' | 'diagnostics';

/** The settings that one file or command line gives. Each reader returns one. */
export type Configuration = Partial<Omit<Settings, Table | 'configFiles'>> & {
  [Name in Table]?: Partial<Settings[Name]>;
} & {
  /** What is doubtful in it, each with its file and line. */
  warnings?: readonly string[];
};

export const DEFAULT_VLS: VlsSettings = {
  maxNofDiagnostics: -1,
  cacheWorkspaceOnOpen: true,
  indentSize: 4,
  tabsToSpaces: true,
  spaceInNamedConnection: false,
};

export const DEFAULT_DIAGNOSTICS: DiagnosticSettings = {
  undeclaredIdentifiers: true,
  unconnectedPorts: true,
  missingPorts: true,
  missingParameters: false,
  unassignedParameters: true,
};
