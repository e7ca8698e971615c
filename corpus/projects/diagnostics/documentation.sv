// Module Name: other
// Description: The header names the wrong unit.

/// Works with {@link nothing}.
/// @param DEPTH No such parameter.
/// @athor A misspelt tag.
module documentation;
  // ==========
  // Instantiations
  // ==========
  wire a; // hdldoc-disable-line no-such-rule

  // ==========
  // Parameters
  // ==========
  localparam B = 1;

  //! Nothing follows this.
endmodule

class undocumented;
endclass
