module comment; endmodule
/* never closed
