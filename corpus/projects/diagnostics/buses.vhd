--! { signal: [ { name: "clk", wave: "p.." ] }
entity buses is
  port (
    a : in bit; --! @keepports
    --! @virtualbus stream @dir sideways
    b : in bit
  );
end entity;
