// Compares the values of random constant expressions with those that Icarus Verilog prints. It needs `iverilog` and
// `vvp` on the path, and `npm run bundle` first. It fails on any wrong value.
//
//     node bench/checks/expressions.js [SEED] [COUNT]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { evaluate, loadProject } from '../../dist/project.js';

const [seed = 1, count = 20_000] = process.argv.slice(2).map(Number);
const PER_MODULE = 250;
const UNARY = ['+', '-', '~', '!', '&', '|', '^', '~&', '~|', '~^'];
const BINARY = '+ - * / % + - * & | ^ ~^ == != === !== < <= > >= && ||'.split(' ');
const SHIFTS = ['<<', '>>', '<<<', '>>>', '**'];
const WIDTHS = [1, 2, 3, 4, 7, 8, 16, 31, 32, 33, 63, 64, 65, 100];

let state = seed;
/** A whole number below `limit`, from a linear congruential generator. */
function below(limit) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * limit);
}

const pick = (items) => items[below(items.length)];

function sizedLiteral() {
  const width = pick(WIDTHS);
  const random = BigInt(`0b${Array.from({ length: width }, () => below(2)).join('')}`);
  const bits = BigInt.asUintN(width, pick([random, random, BigInt(below(5)), -1n]));
  const [letter, radix] = pick(Object.entries({ b: 2, o: 8, d: 10, h: 16 }));
  return `${width}'${pick(['', 's'])}${letter}${bits.toString(radix)}`;
}

/** `earlier` are the parameters so far. A part of a concatenation must have a size, so it holds no plain number. */
function expression(depth, earlier, isSized = false) {
  const inner = (sized = isSized) => expression(depth - 1 - below(2), earlier, sized);
  const { name, width } = pick(earlier) ?? {};
  const low = below(width);
  if (depth <= 0) {
    const leaves = [sizedLiteral(), ...(isSized ? [] : [String(below(40)), `'h${below(4096).toString(16)}`])];
    if (width) leaves.push(name, `${name}[${low + below(width - low)}:${low}]`, `${name}[${low}+:1]`);
    else if (name && !isSized) leaves.push(name);
    return pick(leaves);
  }
  return pick([
    () => `(${inner()} ${pick(BINARY)} ${inner()})`,
    () => `(${inner()} ${pick(BINARY)} ${inner()} ${pick(BINARY)} ${inner()})`,
    () => `(${inner()} ${pick(SHIFTS)} ${pick([`3'd${below(8)}`, `2'sd${below(4)}`, `6'd${below(40)}`])})`,
    () => `(${pick(UNARY)}${inner()})`,
    () => `(${inner()} ? ${inner()} : ${inner()})`,
    () => `{${inner(true)}, ${inner(true)}}`,
    () => `{${1 + below(3)}{${inner(true)}}}`,
    () => `${pick(['$signed', '$unsigned'])}(${inner()})`,
    () => `$clog2({${inner(true)}})`,
    // Icarus 11 takes the result of `$bits` as unsigned, where the standard makes it an `integer`.
    () => `$signed($bits({${inner(true)}}))`,
  ])();
}

function parameters() {
  const all = [];
  while (all.length < PER_MODULE) {
    const width = pick([undefined, ...WIDTHS.slice(1)]);
    const type = width ? `${pick(['', 'signed'])} [${width - 1}:0]` : '';
    const name = `P${all.length}`;
    // The first few are plain, so that no `x` spreads through all the others.
    const value = all.length < 20 ? sizedLiteral() : expression(1 + below(4), all.slice(0, 20));
    all.push({ name, width, text: `localparam ${type} ${name} = ${value};` });
  }
  return all;
}

const folder = mkdtempSync(join(tmpdir(), 'hdldoc-expressions-'));
const [source, program] = [join(folder, 'm.v'), join(folder, 'm.vvp')];
const tally = { same: 0, 'x in Icarus and left out': 0, 'left out': 0, wrong: 0 };
for (let done = 0; done < count; done += PER_MODULE) {
  const all = parameters();
  const lines = all.map(({ name, text }) => `${text}\ninitial $display("${name} %0d", ${name});`);
  writeFileSync(source, `module m;\n${lines.join('\n')}\nendmodule\n`);
  // Without this flag, Icarus widens an expression that has a plain number in it, which the standard does not.
  execFileSync('iverilog', ['-g2012', '-gstrict-expr-width', '-o', program, source]);
  const printed = execFileSync('vvp', [program], { encoding: 'utf8' });
  const expected = new Map(printed.split('\n').map((line) => line.split(' ')));
  const project = loadProject({ args: [source], config: false });
  const numbers = evaluate(project);
  const constants = project.files[0].declarations[0].children.filter(({ kind }) => kind === 'constant');
  all.forEach(({ name, text }, i) => {
    const [wanted, got] = [expected.get(name), numbers.valueOf(constants[i])];
    const missing = /[xz]/i.test(wanted) ? 'x in Icarus and left out' : 'left out';
    const verdict = got === wanted ? 'same' : got === undefined ? missing : 'wrong';
    tally[verdict]++;
    if (verdict === 'wrong') console.log(`${text}\n  Icarus: ${wanted}\n  hdldoc: ${got}`);
  });
}
rmSync(folder, { recursive: true });
console.log(`seed ${seed}:`, tally);
process.exitCode = tally.wrong > 0 ? 1 : 0;
