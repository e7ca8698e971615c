# Each hook reads the whole design, so it takes its files from `args` and not from the commit. See docs/ci.md.
- id: hdldoc-sync
  name: hdldoc sync
  description: Fills the marked regions of documents from the HDL, and checks their marked tables.
  entry: hdldoc sync
  language: node
  args: [README.md, .]
  pass_filenames: false
  always_run: true

- id: hdldoc-lint
  name: hdldoc lint
  description: Checks the documentation and the connections of Verilog, SystemVerilog and VHDL.
  entry: hdldoc lint
  language: node
  args: [.]
  pass_filenames: false
  always_run: true
