import { wordList } from './words.js';

/** IEEE 1364-2005, less the words that only a configuration reserves. */
export const VERILOG_KEYWORDS = wordList(`
  always and assign automatic begin buf bufif0 bufif1 case casex casez cmos deassign default defparam disable edge else
  end endcase endconfig endfunction endgenerate endmodule endprimitive endspecify endtable endtask event for force
  forever fork function generate genvar highz0 highz1 if ifnone initial inout input integer join large localparam
  macromodule medium module nand negedge nmos nor noshowcancelled not notif0 notif1 or output parameter pmos posedge
  primitive pull0 pull1 pulldown pullup pulsestyle_ondetect pulsestyle_onevent rcmos real realtime reg release repeat
  rnmos rpmos rtran rtranif0 rtranif1 scalared showcancelled signed small specify specparam strong0 strong1 supply0
  supply1 table task time tran tranif0 tranif1 tri tri0 tri1 triand trior trireg unsigned uwire vectored wait wand weak0
  weak1 while wire wor xnor xor`);

/** What IEEE 1800 adds. In a Verilog file these are names. */
export const SYSTEMVERILOG_KEYWORDS = wordList(`
  accept_on alias always_comb always_ff always_latch assert assume before bind bins binsof bit break byte chandle class
  clocking const constraint context continue cover covergroup coverpoint cross dist do endchecker endclass endclocking
  endgroup endinterface endpackage endprogram endproperty endsequence enum expect export extends extern final first_match
  foreach forkjoin iff ignore_bins illegal_bins import inside int interface intersect join_any join_none local logic
  longint matches modport new nexttime null package packed priority program property protected pure rand randc randcase
  randsequence ref reject_on return s_always s_eventually s_nexttime s_until s_until_with sequence shortint shortreal
  solve static string struct super sync_accept_on sync_reject_on tagged this throughout timeprecision timeunit type
  typedef union unique unique0 until_with var virtual void wait_order wildcard with within`);

/**
 * Reserved late, or only in a configuration, and so in use as names in older code. They are lexed as identifiers, and
 * the parser knows them by their place.
 */
export const CONTEXTUAL_KEYWORDS = wordList(`
  cell checker config design eventually global implements implies incdir include instance interconnect let liblist
  library nettype restrict soft strong until untyped use weak`);

/** Those of the standard, of its annex of optional directives, and of common simulators. */
export const DIRECTIVES = wordList(`
  begin_keywords celldefine default_nettype define else elsif end_keywords endcelldefine endif ifdef ifndef include line
  nounconnected_drive pragma resetall timescale unconnected_drive undef undefineall
  default_decay_time default_trireg_strength delay_mode_distributed delay_mode_path delay_mode_unit delay_mode_zero
  accelerate noaccelerate autoexpand_vectornets expand_vectornets noexpand_vectornets disable_portfaults
  enable_portfaults suppress_faults nosuppress_faults protect endprotect remove_gatenames noremove_gatenames
  remove_netnames noremove_netnames uselib`);
