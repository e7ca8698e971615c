module leaf; endmodule
