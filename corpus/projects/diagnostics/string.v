module text;
  initial $display("never closed);
endmodule
