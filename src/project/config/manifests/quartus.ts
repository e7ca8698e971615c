// Quartus's `.qsf` and `.qip` files are Tcl. We follow assignments, variables and paths, and run nothing else.
import { dirname, isAbsolute, posix } from 'node:path';
import { languageOf, LIMITS, type Language } from '../../../index.js';
import { findPath, identityOf } from '../../files/disk.js';
import { splitDefine } from '../defines.js';
import { ConfigurationError } from '../error.js';
import { isHeaderName, type Collector, type SourceFacts } from './collector.js';
import { parseTcl, type TclCommand, type TclWord } from './tcl.js';

const SOURCE_KEYS = new Map<string, Language>([
  ['VERILOG_FILE', 'verilog'],
  ['SYSTEMVERILOG_FILE', 'systemverilog'],
  ['VHDL_FILE', 'vhdl'],
]);

/** The options of an assignment that have no value. */
const SWITCHES = ['-remove', '-disable', '-rise', '-fall'];

/** Commands, and the starts of their names, that cannot add a source. */
const HARMLESS = ['set_', 'project_', 'export_', 'load_package', 'package', 'puts', 'post_message', 'execute_'];

/** The longest value of a variable. Doubling one in each line would soon fill the memory. */
const LONGEST_VALUE = 65_536;

/** Thrown for Tcl that only a real interpreter could evaluate. Its message is the part that is in the way. */
class NeedsInterpreter extends Error {}

export function readQuartus(path: string, collector: Collector): void {
  new QuartusReader(dirname(path), collector).read(path);
}

class QuartusReader {
  private readonly variables = new Map<string, string>();
  /** The scripts that are being read, outermost first. */
  private readonly open: string[] = [];
  private readonly done = new Set<string>();
  private readonly sources: (SourceFacts & { path: string; place: string })[] = [];
  private top?: { name: string; place: string };
  /** What the project says that its Verilog files are. */
  private verilog: Language = 'verilog';

  constructor(
    private readonly projectFolder: string,
    private readonly collector: Collector,
  ) {}

  read(path: string): void {
    const { collector } = this;
    const start = `${collector.nameOf(path)}:1`;
    collector.addHeaderPath(this.projectFolder, start);
    this.readScript(path, start);
    if (this.sources.length === 0 && this.top) this.findByName(this.top.name, this.top.place);
    for (const { path, place, language, library } of this.sources) {
      collector.addSource(path, place, { language: language === 'verilog' ? this.dialectOf(path) : language, library });
    }
    // Under the testbench, the top of synthesis is no root.
    if (this.top && !this.isSimulation) collector.addTop(this.top.name, this.top.place);
  }

  /** A `VERILOG_FILE` is SystemVerilog if its extension or the project says so. */
  private dialectOf(path: string): Language {
    return languageOf(path) === 'systemverilog' ? 'systemverilog' : this.verilog;
  }

  /** A project may list no file at all. Quartus then looks in its folder for a file named after each unit. */
  private findByName(top: string, place: string): void {
    const paths = ['.v', '.sv', '.vhd', '.vhdl'].map((extension) => findPath([this.projectFolder], top + extension));
    const path = paths.find((one) => one !== undefined);
    if (path === undefined) return;
    this.sources.push({ path, place, language: languageOf(path) });
    this.collector.libraryPaths.push(this.projectFolder);
  }

  private get isSimulation(): boolean {
    return this.collector.options.targets?.includes('simulation') ?? false;
  }

  private get script(): string {
    return this.open[this.open.length - 1];
  }

  private readScript(path: string, namedAt: string): void {
    const { collector, open } = this;
    collector.checkCycle(open.map(identityOf), identityOf(path), namedAt);
    if (open.length > LIMITS.includeDepth) {
      throw new ConfigurationError(`${namedAt}: Scripts are nested more than ${LIMITS.includeDepth} deep.`);
    }
    // A script may be read again for other values of the variables, but with the same ones it has nothing new.
    const state = JSON.stringify([identityOf(path), ...this.variables]);
    if (this.done.has(state)) return;
    this.done.add(state);
    const name = collector.nameOf(path);
    open.push(path);
    for (const command of parseTcl(name, collector.textOf(path))) {
      const place = `${name}:${command.line}`;
      try {
        this.run(command, place);
      } catch (error) {
        if (!(error instanceof NeedsInterpreter)) throw error;
        collector.warn(place, `This line is passed over, because ${error.message} needs a Tcl interpreter.`);
      }
    }
    open.pop();
  }

  private run(command: TclCommand, place: string): void {
    const [first, ...words] = command.words;
    const name = this.valueOf(first);
    if (name === 'set_global_assignment') this.assign(words, place);
    else if (name === 'source' && words.length > 0) this.follow(this.valueOf(words[words.length - 1]), place);
    else if (!HARMLESS.some((start) => name.startsWith(start))) this.evaluate(command);
  }

  private follow(written: string, place: string): void {
    const path = this.pathOf(written);
    if (this.collector.exists(path, place)) this.readScript(path, place);
  }

  /** Options stand before, between and after the key and its value. Only the values that we need are evaluated. */
  private assign(words: readonly TclWord[], place: string): void {
    const options = new Map<string, TclWord | undefined>();
    let value: TclWord | undefined;
    for (let i = 0; i < words.length; i++) {
      const [start] = words[i];
      if (typeof start !== 'string' || !/^-[a-z_]+$/.test(start)) value ??= words[i];
      else options.set(start, SWITCHES.includes(start) ? undefined : words[++i]);
    }
    if (!value || options.has('-remove') || options.has('-disable')) return;
    const option = (name: string): string => this.valueOf(options.get(name) ?? []);
    const text = (): string => this.valueOf(value);
    const { collector } = this;
    const key = option('-name').toUpperCase();
    const addSource = (path: string, language: Language | undefined): void => {
      if (/^systemverilog/i.test(option('-hdl_version'))) language = 'systemverilog';
      if (language) this.sources.push({ path, place, language, library: option('-library') });
    };
    if (SOURCE_KEYS.has(key)) return addSource(this.pathOf(text()), SOURCE_KEYS.get(key));
    switch (key) {
      case 'EDA_TEST_BENCH_FILE':
      case 'SOURCE_FILE':
      case 'VERILOG_INCLUDE_FILE': {
        if (key === 'EDA_TEST_BENCH_FILE' && !this.isSimulation) return;
        const path = this.pathOf(text());
        if (key !== 'VERILOG_INCLUDE_FILE' && !isHeaderName(path)) addSource(path, languageOf(path));
        else if (collector.exists(path, place)) collector.addHeaderPath(dirname(path), place);
        return;
      }
      case 'QIP_FILE':
      case 'SOURCE_TCL_SCRIPT_FILE':
        return this.follow(text(), place);
      case 'SEARCH_PATH':
      case 'USER_LIBRARIES':
        for (const folder of text().split(';').filter(Boolean)) collector.addHeaderPath(this.pathOf(folder), place);
        return;
      case 'VERILOG_MACRO': {
        const define = splitDefine(text());
        // Quartus's dialog writes `NAME=<None>` for a macro without a body.
        if (define) collector.defines.set(define[0], define[1].replace('<None>', ''));
        else collector.warn(place, `Expected NAME or NAME=BODY as the macro, not '${text()}'.`);
        return;
      }
      case 'VERILOG_INPUT_VERSION':
        this.verilog = /^systemverilog/i.test(text()) ? 'systemverilog' : 'verilog';
        return;
      case 'TOP_LEVEL_ENTITY':
        this.top = { name: text(), place };
    }
  }

  /** A `.qip` that is read on its own has no project, so the script's folder and the working folder are tried too. */
  private pathOf(written: string): string {
    return this.collector.pathOf(written, this.projectFolder, dirname(this.script), this.collector.root);
  }

  private valueOf(word: TclWord): string {
    const pieces = word.map((piece) => {
      if (typeof piece === 'string') return piece;
      if ('variable' in piece) return this.variable(piece.variable.replace(/^::/, ''));
      return piece.script.map((command) => this.evaluate(command)).at(-1) ?? '';
    });
    if (pieces.reduce((sum, { length }) => sum + length, 0) > LONGEST_VALUE)
      throw new NeedsInterpreter('so long a value');
    return pieces.join('');
  }

  private variable(name: string): string {
    if (name === 'quartus(qip_path)') return dirname(this.open.findLast((path) => /\.qip$/i.test(path)) ?? this.script);
    const environment = /^env\((.*)\)$/.exec(name)?.[1];
    const value = this.variables.get(name) ?? (environment && (this.collector.options.env ?? process.env)[environment]);
    if (typeof value !== 'string') throw new NeedsInterpreter(`$${name}`);
    return value;
  }

  /** The commands that give a value. */
  private evaluate({ words }: TclCommand): string {
    const name = this.valueOf(words[0]);
    if (name === 'set' && words.length > 1) {
      const variable = this.valueOf(words[1]).replace(/^::/, '');
      if (words.length === 2) return this.variable(variable);
      try {
        this.variables.set(variable, this.valueOf(words[2]));
      } catch (error) {
        // Its old value would name the wrong files.
        this.variables.delete(variable);
        throw error;
      }
      return this.variable(variable);
    }
    if (name === 'pwd') return this.projectFolder;
    if (name !== 'file' && name !== 'info') throw new NeedsInterpreter(`'${name}'`);
    const [action, ...values] = words.slice(1).map((word) => this.valueOf(word).replaceAll('\\', '/'));
    if (action === 'script') return this.script;
    if (action === 'join') return values.reduce((path, part) => (isAbsolute(part) ? part : posix.join(path, part)), '');
    if (action === 'normalize' && values.length === 1) return this.pathOf(values[0]);
    if (action === 'dirname' && values.length === 1) return posix.dirname(values[0]);
    throw new NeedsInterpreter(`'${name} ${action}'`);
  }
}
