import { expect, test } from 'vitest';
import { machinesIn, verilog, vhdl } from './describe.js';

const machineOf = (body) => machinesIn(`module m (input clk, rst, go, input [1:0] op); ${body} endmodule`)[0];

test('a next state counts only where its write enable can be on', () => {
  const body = `logic we; always_ff @(posedge clk) if (we) s <= n;
    always_comb begin n = A; we = 1'b0; case (s) A: if (a) begin we = 1'b1; n = B; end B: we = b; C: n = B; endcase end`;
  expect(verilog(body)).toEqual(['s = ? of A B C', 'A > B: we && a', 'B > A: we']);
  const concurrent = `process (clk) begin if rising_edge(clk) then if we = '1' then s <= n; end if; end if; end process;
    we <= '1' when s = A else '0'; n <= B when s = A else A;`;
  expect(vhdl(concurrent, 'signal we : bit;')).toEqual(['s = ? of A B C', "A > B: we = '1'"]);
});

test('the reset means the same when it is tested again, either way round', () => {
  const body = `always @(posedge clk) if (rst) s <= A;
    else case (s) A: if (!rst) s <= B; else s <= C; B: if (rst) s <= C; else if (a) s <= A; endcase`;
  expect(verilog(body)).toEqual(['s = A of A B C', 'A > B', 'B > A: a']);
});

test('a reset that needs another signal is an abort, and one that needs a parameter is not', () => {
  const withGate = (gate) =>
    verilog(`parameter SYNC = 1; always @(posedge clk) s <= n;
      always @* begin n = s; case (s) A: n = B; B: n = A; endcase if (${gate} && rst) n = C; end`);
  expect(withGate('a').slice(0, 3)).toEqual(['s = ? of A B C', 'A > B: !(a && rst)', 'A > C: a && rst']);
  expect(withGate('SYNC')).toEqual(['s = C of A B C', 'A > B', 'B > A']);
});

test('a remembered target that is read through its next value', () => {
  const body = `t back, back_d; always @(posedge clk) begin s <= n; back <= back_d; end
    always @* begin n = s; back_d = back; case (s) A: begin n = B; back_d = C; end B: n = back_d; C: n = A; endcase end`;
  expect(verilog(body)).toEqual(['s = ? of A B C', 'A > B', 'B > C: back == C', 'C > A']);
});

test('assigning the next state to itself keeps what came before', () => {
  const body = `always @(posedge clk) s <= n; always @* begin n = s; case (s) A: n = B; B: n = A; endcase n = a ? C : n; end`;
  expect(verilog(body)).toEqual(expect.arrayContaining(['A > B: !a', 'A > C: a', 'B > A: !a']));
});

test.each([
  [
    'a counter with named limits',
    'localparam MID = 4, TOP = 9; always @(posedge clk) case (k) MID: k <= k + 1; TOP: k <= 0; default: k <= k + 1; endcase',
  ],
  [
    'a setting that keeps its value',
    'always @(posedge clk) if (a) s <= B; else if (b) s <= A; else case (s) A: s <= A; B: s <= B; endcase',
  ],
])('%s is not a machine', (_, body) => expect(verilog(body)).toEqual([]));

test('a member that is switched off is no state', () => {
  const { states } = machineOf(
    'enum {A, B\n`ifdef DEBUG\n, HALT\n`endif\n} s; always @(posedge clk) case (s) A: s <= B; B: s <= A; endcase',
  );
  expect(states.map(({ name }) => name)).toEqual(['A', 'B']);
});

test('a state that is assigned where no transition shows it is marked', () => {
  const machine = machineOf(`enum {A, B, TRAP, STUCK} s; always @(posedge clk) if (rst) s <= A;
    else case (s) A: s <= B; B: s <= A; STUCK: s <= STUCK; default: s <= TRAP; endcase`);
  expect(machine.states.filter(({ otherEntry }) => otherEntry).map(({ name }) => name)).toEqual(['TRAP']);
  expect(machine.partial).toBeUndefined();
});

test('the reset value of a register that remembers a state may be entered', () => {
  const { states } = machineOf(`enum {A, B, PAUSE, FIRST} s, back; always @(posedge clk)
    if (rst) begin s <= A; back <= FIRST; end
    else case (s) A: s <= PAUSE; FIRST: begin s <= PAUSE; back <= B; end PAUSE: s <= back; B: s <= A; endcase`);
  expect(states.filter(({ otherEntry }) => otherEntry).map(({ name }) => name)).toEqual(['FIRST']);
});

test.each(['op', 'state + 1', "{go, 1'b0}"])('a machine that may take %s is partial', (value) => {
  const body = `reg [1:0] state; always @(posedge clk) case (state) 0: state <= 1; 1: state <= 2; 2: state <= ${value}; endcase`;
  expect(machineOf(body).partial).toBe(true);
});
