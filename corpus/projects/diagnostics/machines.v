module machines (input clk, rst, go);
  localparam IDLE = 0, BUSY = 1, LOST = 2;
  reg [1:0] state;
  always @(posedge clk)
    if (rst) state <= IDLE;
    else case (state)
      IDLE: if (go) state <= BUSY;
      BUSY: state <= IDLE;
      LOST: state <= IDLE;
    endcase

  // @begin state machine
  wire none;
  // @end state machine
endmodule
