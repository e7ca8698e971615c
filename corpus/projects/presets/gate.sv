// A plain comment above the unit.
module gate (
  //! A marked comment above.
  input a,
  input b, // A plain comment beside.
  // input old,
  output y
);
endmodule
