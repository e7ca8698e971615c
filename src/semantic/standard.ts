import { CONTEXTUAL_KEYWORDS, SYSTEMVERILOG_KEYWORDS } from '../../grammar/verilog-keywords.js';
import { VHDL_CONTEXTUAL_KEYWORDS } from '../../grammar/vhdl-keywords.js';
import { wordList } from '../../grammar/words.js';
import { getOrMake } from '../collections.js';
import { Scope, type Definition, type Environment } from './scope.js';

/** SystemVerilog's package `std`, and the methods that every class has. */
const VERILOG_BUILT_IN = wordList(`std process semaphore mailbox weak_reference randomize pre_randomize post_randomize
  srandom get_randstate set_randstate rand_mode constraint_mode`);

/** `std.standard`, the operations that every type brings with it, and the words of PSL. */
const VHDL_BUILT_IN = wordList(`
  boolean bit character severity_level integer natural positive real time delay_length string now foreign
  boolean_vector bit_vector integer_vector real_vector time_vector true false note warning error failure
  file_open_kind read_mode write_mode append_mode read_write_mode file_open_status open_ok status_error name_error
  mode_error fs ps ns us ms sec min hr guard
  nul soh stx etx eot enq ack bel bs ht lf vt ff cr so si dle dc1 dc2 dc3 dc4 nak syn etb can em sub esc fsp gsp rsp usp
  del ${Array.from({ length: 32 }, (_, i) => `c${128 + i}`).join(' ')}
  to_string to_bstring to_binary_string to_ostring to_octal_string to_hstring to_hex_string minimum maximum
  rising_edge falling_edge deallocate file_open file_close read write flush endfile
  always never eventually until_ before before_ abort async_abort sync_abort within next_a next_e next_event
  next_event_a next_event_e prev stable rose fell onehot onehot0 isunknown countones ended inf union forall
  restrict_guarantee assume_guarantee`);

const TEXT = `bread bwrite oread owrite hread hwrite binary_read binary_write octal_read octal_write hex_read hex_write`;
const STRENGTHS = 'is_x to_01 to_x01 to_x01z to_ux01';
const TO_LOGIC = 'to_slv to_sulv to_stdlogicvector to_std_logic_vector to_stdulogicvector to_std_ulogic_vector';
const TO_BITS = 'to_bv to_bitvector to_bit_vector';
const VECTORS = 'resize shift_left shift_right rotate_left rotate_right find_leftmost find_rightmost to_integer';
const NUMERIC = `${TEXT} ${VECTORS} signed unsigned to_signed to_unsigned`;
const FRACTIONAL = `${TEXT} ${STRENGTHS} ${TO_LOGIC} ${VECTORS} to_signed to_unsigned to_sfixed to_ufixed to_real std_match
  divide modulo remainder reciprocal scalb is_negative from_string from_bstring from_binary_string from_ostring
  from_octal_string from_hstring from_hex_string no_warning`;
const FUNCTIONS = 'sqrt exp log log2 log10 sin cos sinh cosh';
const SYNOPSYS = 'conv_integer shl shr';

/** The names in each standard package, over all editions of the language. */
const PACKAGES: Record<string, string> = {
  standard: '',
  textio: `${TEXT} line text side left right width input output readline writeline tee justify sread swrite string_read
    string_write`,
  std_logic_1164: `${TEXT} ${STRENGTHS} ${TO_LOGIC} ${TO_BITS} std_ulogic std_ulogic_vector std_logic std_logic_vector
    resolved x01 x01z ux01 ux01z to_bit to_stdulogic`,
  std_logic_textio: TEXT,
  numeric_std: `${NUMERIC} ${STRENGTHS} std_match unresolved_signed unresolved_unsigned u_signed u_unsigned`,
  numeric_bit: NUMERIC,
  numeric_std_unsigned: `${VECTORS} ${TO_LOGIC}`,
  numeric_bit_unsigned: `${VECTORS} ${TO_BITS}`,
  math_real: `${FUNCTIONS} tan tanh arcsin arccos arctan arcsinh arccosh arctanh cbrt ceil floor round trunc sign realmax
    realmin uniform math_e math_1_over_e math_pi math_2_pi math_1_over_pi math_pi_over_2 math_pi_over_3 math_pi_over_4
    math_3_pi_over_2 math_log_of_2 math_log_of_10 math_log2_of_e math_log10_of_e math_sqrt_2 math_1_over_sqrt_2
    math_sqrt_pi math_deg_to_rad math_rad_to_deg`,
  math_complex: `${FUNCTIONS} complex complex_polar positive_real principal_value math_cbase_1 math_cbase_j math_czero
    cmplx get_principal_value complex_to_polar polar_to_complex arg conj`,
  fixed_float_types: `fixed_round_style_type fixed_round fixed_truncate fixed_overflow_style_type fixed_saturate
    fixed_wrap round_type round_nearest round_inf round_neginf round_zero`,
  fixed_pkg: `${FRACTIONAL} sfixed ufixed u_sfixed u_ufixed unresolved_sfixed unresolved_ufixed add_carry saturate
    sfixed_high sfixed_low ufixed_high ufixed_low sfix_high sfix_low ufix_high ufix_low to_sfix to_ufix fixed_guard_bits
    fixed_round_style fixed_overflow_style`,
  std_logic_arith: `${SYNOPSYS} signed unsigned small_int conv_signed conv_unsigned conv_std_logic_vector ext sxt`,
  std_logic_signed: SYNOPSYS,
  std_logic_unsigned: SYNOPSYS,
  std_logic_misc: `and_reduce nand_reduce or_reduce nor_reduce xor_reduce xnor_reduce drive sense strength strength_map
    strength_map_z minomax strn_x01 strn_x0h strn_xl1 strn_x0z strn_xz1 strn_wlh strn_wlz strn_wzh strn_w0h strn_wl1
    std_logic_vectortobit_vector std_ulogic_vectortobit_vector std_ulogictobit fun_buf3s fun_buf3sl fun_mux2x1 fun_maj23
    fun_wiredx`,
  env: `stop finish resolution_limit dayofweek time_record localtime gmtime epoch time_to_seconds seconds_to_time getenv
    sunday monday tuesday wednesday thursday friday saturday vhdl_version tool_type tool_vendor tool_name tool_edition
    tool_version file_name file_path file_line call_path_element call_path_vector call_path_vector_ptr get_call_path`,
};
PACKAGES.ieee_std_context = `${PACKAGES.std_logic_1164} ${PACKAGES.numeric_std}`;
PACKAGES.ieee_bit_context = PACKAGES.numeric_bit;

const STANDARD_LIBRARIES = ['std', 'ieee'];
const PREDEFINED = {
  verilog: new Set([...VERILOG_BUILT_IN, ...SYSTEMVERILOG_KEYWORDS, ...CONTEXTUAL_KEYWORDS]),
  vhdl: new Set([...VHDL_BUILT_IN, ...VHDL_CONTEXTUAL_KEYWORDS]),
};

/** Whether the language itself gives a name its meaning, in any of its editions. */
export function isPredefined(name: string, { isVhdl }: Scope): boolean {
  return isVhdl ? PREDEFINED.vhdl.has(name.toLowerCase()) : PREDEFINED.verilog.has(name);
}

const NOTHING_AROUND: Environment = {
  complete: () => undefined,
  findUnit: () => undefined,
  typeNameOf: () => undefined,
  sharedScope: () => undefined,
};
const packages = new Map<string, Definition>();

/**
 * A package or context of `std` or `ieee` whose names are known. It only mentions them, so that a project's own
 * overload of `resize` is still found.
 */
export function standardPackage(library: string, name: string): Definition | undefined {
  const key = name.toLowerCase();
  if (!STANDARD_LIBRARIES.includes(library.toLowerCase()) || !Object.hasOwn(PACKAGES, key)) return undefined;
  return getOrMake(packages, key, () => {
    const members = new Scope(NOTHING_AROUND, true);
    members.mentions = new Set(wordList(PACKAGES[key]));
    return { name: key, scope: members, members };
  });
}
