module core;
`ifdef FAST
  `UNIT u_fast ();
`else
  serial u_slow ();
`endif
endmodule
