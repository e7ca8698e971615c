`ifndef TIMER_DEFS
`define TIMER_DEFS
/// Declares a register and its next value.
`define REGISTER(kind, name) kind name``_q, name``_d;
`endif
