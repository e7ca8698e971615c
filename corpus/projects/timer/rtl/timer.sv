`include "timer_defs.svh"

/// Counts **down** in the ticks of a {@link prescaler}.
module timer import timer_pkg::*; #(
  parameter int WIDTH = `TIMER_WIDTH ///< Bits of the count.
) (
  input  logic             clk,   ///< The clock.
  input  logic             rst,   ///< Synchronous reset.
  input  logic             start, ///< May be asynchronous.
`ifdef TIMER_IRQ
  output logic             irq,
`endif
  output logic [WIDTH-1:0] count
);
  logic tick, go;
  `REGISTER(phase_e, phase)
  phase_e state;

  prescaler #(.RATIO(8)) u_prescaler (.clk, .tick);
  sync u_sync (clk, start, go);

  always_ff @(posedge clk)
    if (rst) state <= IDLE;
    else case (state)
      IDLE: if (go) state <= RUN;
      RUN:  if (tick && count == 0) state <= IDLE;
    endcase
endmodule
