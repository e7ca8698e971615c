module leaf #(parameter A = 1, B = 2) (input clk, input rst, output q);
endmodule

module connections (input clk);
  wire ready;
  leaf #(.A()) u_leaf (.clk(clk), .rst(), .qq(ready));
  always @(posedge clk) if (raedy) $stop;
endmodule
