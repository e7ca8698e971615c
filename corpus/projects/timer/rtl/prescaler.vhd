library ieee;
use ieee.std_logic_1164.all;

--! Divides the clock.
entity prescaler is
  generic (RATIO : positive := 4); --! Cycles for each tick.
  port (
    clk  : in  std_logic; --! The clock.
    tick : out std_logic  --! High for one cycle in `RATIO`.
  );
end entity;

architecture rtl of prescaler is
  signal count : natural range 0 to RATIO - 1;
begin
  count <= (count + 1) mod RATIO when rising_edge(clk);
  tick  <= '1' when count = 0 else '0';
end architecture;
