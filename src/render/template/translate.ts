import { type Language, type Port, tokenize, type Value } from '../../index.js';
import { baseNameOf, splitAtWord, splitType, withoutLeading } from './type-text.js';
import { BITS, INTEGERS, VECTORS } from './vhdl-types.js';

interface Translator {
  name(name: string): string;
  declaration<T extends Port | Value>(declaration: T): T;
}

/** Spells names, types and values in another language. What has no plain counterpart is kept, for the user to adapt. */
export function translator(from: Language, to: Language): Translator {
  const toVhdl = to === 'vhdl';
  const isForeign = (from === 'vhdl') !== toVhdl;
  const name = (text: string): string => {
    if (from !== to) return spell(text, to);
    return !toVhdl && text.startsWith('\\') ? `${text} ` : text;
  };
  return {
    name,
    declaration(declaration) {
      const result = { ...declaration, name: name(declaration.name) };
      if (!isForeign) return result;
      const { kind, type = '', default: value } = declaration;
      result.type = toVhdl ? typeInVhdl(type) : typeInVerilog(type);
      result.default = value && (toVhdl ? valueInVhdl(value) : valueInVerilog(value));
      if (toVhdl && kind === 'parameter' && type === '') result.type = vhdlTypeOf(result.default ?? '');
      return result;
    },
  };
}

function typeInVhdl(type: string): string {
  const { name, groups } = splitType(type, '[]');
  if ((name === 'int' || name === 'integer') && groups.length === 0) return 'integer';
  const packed = withoutLeading(['wire', 'var', 'reg', 'logic', 'bit', 'signed', 'unsigned'], type);
  if (packed === '') return 'std_logic';
  const vector = splitType(packed, '[]');
  const bounds = vector.name === '' && vector.groups.length === 1 && !vector.rest ? vector.groups[0].split(':') : [];
  return bounds.length === 2 ? `std_logic_vector(${bounds[0]} downto ${bounds[1]})` : type;
}

function typeInVerilog(type: string): string {
  const name = baseNameOf(type);
  const { groups } = splitType(type);
  if (INTEGERS.includes(name)) return 'integer';
  if ([...BITS, 'boolean', 'string', 'time'].includes(name) && groups.length === 0) return '';
  if (!VECTORS.includes(name)) return type;
  if (groups.length === 0) return '[7:0]';
  const bounds = splitAtWord(groups[0], 'downto', 'to');
  const isSigned = name === 'signed' || name.endsWith('_signed');
  return bounds ? `${isSigned ? 'signed ' : ''}[${bounds[0]}:${bounds[1]}]` : type;
}

/** `1'b0` gives `'0'`, `8'hA5` gives `x"A5"`, and `4'd9` gives `9`. */
function valueInVhdl(value: string): string {
  const [size, based = '', ...more] = value.split("'");
  const base = based.charAt(0).toLowerCase();
  const digits = based.slice(1);
  if (more.length > 0 || !isNumeral(`0${size}`, 10)) return value;
  if (base === 'b' && isNumeral(digits, 2)) return size === '1' ? `'${digits}'` : `b"${digits}"`;
  if (base === 'h' && isNumeral(digits, 16)) return `x"${digits}"`;
  return base === 'd' && isNumeral(digits, 10) ? digits : value;
}

const VERILOG_VALUES = new Map([
  ['true', "1'b1"],
  ["'1'", "1'b1"],
  ['false', "1'b0"],
  ["'0'", "1'b0"],
  ["(others=>'0')", '0'],
]);

function valueInVerilog(value: string): string {
  const [base, digits = '', ...rest] = value.split('"');
  if (base.toLowerCase() === 'x' && isNumeral(digits, 16) && rest.join('') === '') return `'h${digits}`;
  return VERILOG_VALUES.get(value.toLowerCase().replaceAll(' ', '')) ?? value;
}

function isNumeral(text: string, radix: number): boolean {
  return text !== '' && [...text].every((digit) => digit === '_' || !Number.isNaN(parseInt(digit, radix)));
}

/** A Verilog parameter without a type takes that of its value, which is given here as VHDL writes it. */
function vhdlTypeOf(value: string): string {
  if (value.startsWith('b"') || value.startsWith('x"')) return 'std_logic_vector';
  if (value.includes('.') && isNumeral(value.split('.')[0], 10)) return 'real';
  if (value.startsWith('"')) return 'string';
  return value.startsWith("'") ? 'std_logic' : 'integer';
}

/** Escapes a name that the language reserves or does not allow. */
function spell(name: string, language: Language): string {
  const bare = name.slice(name.startsWith('\\') ? 1 : 0, name.endsWith('\\') ? -1 : undefined);
  const [token] = tokenize(bare, { language });
  const isWord = token?.kind === 'identifier' && token.text === bare;
  if (language !== 'vhdl') return isWord ? bare : `\\${bare} `;
  // In VHDL an underscore must stand between two letters or digits.
  return isWord && !bare.split('_').includes('') ? bare : `\\${bare}\\`;
}
