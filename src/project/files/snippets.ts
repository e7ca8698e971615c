// Vendors' generators leave files with HDL extensions that no compiler is meant to read. A folder or a glob passes
// over them. One that is named, or included, is read like any other.
import { END } from '../../source/tokens.js';
import type { InputFile } from './input-file.js';

/** Verilog may include a bare instance, so there the name must say so too. */
const VERILOG_TEMPLATE_ENDINGS = ['_inst.v', '_tmpl.v', '_inst.sv', '_tmpl.sv'];

const UNIT_ENDS = ['endmodule', 'endinterface', 'endpackage', 'endprogram', 'endclass'];

export function isVendorSnippet(file: InputFile): boolean {
  return file.language === 'vhdl' ? isVhdlTemplate(file) : isWaveformScript(file) || isVerilogTemplate(file);
}

/** A viewer's Tcl script named `wave.sv`, which starts with a comment such as `# file: wave.sv` or `#------`. */
function isWaveformScript(file: InputFile): boolean {
  const [hash, next = ''] = file.text.slice(0, 100).replace(/\s/g, '');
  // An included fragment may start with `#10` or `#(`, and a source for the C preprocessor with `#include`.
  if (hash !== '#' || '(0123456789`'.includes(next)) return false;
  return !file.lexed.code.kinds.some((kind) => UNIT_ENDS.includes(kind));
}

/** Text to paste, which starts with `component mult ...` or `u : mult port map ...` and has no unit. */
function isVhdlTemplate({ lexed }: InputFile): boolean {
  const { kinds } = lexed.code;
  const startsUnit = (kind: string, i: number): boolean =>
    ['entity', 'architecture', 'package'].includes(kind) && kinds[i - 1] === ';';
  return (kinds[0] === 'component' || kinds[1] === ':') && !kinds.some(startsUnit);
}

/** A `pll_inst.v` that holds `pll u (...);` and no module. */
function isVerilogTemplate(file: InputFile): boolean {
  const name = file.path.toLowerCase();
  if (!VERILOG_TEMPLATE_ENDINGS.some((ending) => name.endsWith(ending))) return false;
  const { kinds } = file.lexed.code;
  return kinds.slice(0, 4).includes('(') && !kinds.some((kind) => kind.startsWith('end') && kind !== END);
}
