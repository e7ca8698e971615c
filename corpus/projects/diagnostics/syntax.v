module syntax (input a,, output [3:0 b);
endmodule
