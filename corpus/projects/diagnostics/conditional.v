module conditional; endmodule
`endif
