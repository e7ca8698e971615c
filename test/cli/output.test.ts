import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CLI, hdldoc, scratch } from '../support/cli.js';

const PORTS = Array.from({ length: 200 }, (_, i) => `input port_${i}`).join(', ');

function inShell(script) {
  const cwd = scratch({ 'm.v': `module m (${PORTS}); endmodule`, 'bad.v': 'module bad; } endmodule' });
  const env = { ...process.env, NODE: process.execPath, CLI };
  return spawnSync('sh', ['-c', script.replace('hdldoc', '"$NODE" "$CLI"')], { cwd, env, encoding: 'utf8' });
}

describe.runIf(existsSync('/dev/full'))('output that is cut short', () => {
  test.each(['json m.v', 'lint m.v', 'template m.v', 'json --help'])('is status 2 in %s', (args) => {
    const { status, stderr } = inShell(`ulimit -f 1; hdldoc ${args} > out`);
    expect([status, stderr]).toEqual([2, 'error: Cannot write to standard output: file too large.\n']);
  });

  test('names a full disk', () => {
    expect(inShell('hdldoc --version > /dev/full')).toMatchObject({
      status: 2,
      stderr: 'error: Cannot write to standard output: no space left on device.\n',
    });
  });

  test('is status 2 on standard error too', () => {
    expect(inShell('hdldoc json bad.v 2> /dev/full').status).toBe(2);
  });
});

describe('control characters', () => {
  const CONTROLS = '\x1b[2J\x9b\x7f\x07';
  const files = {
    [`a${CONTROLS}.sv`]: `// ${CONTROLS}\nmodule a #(P = "${CONTROLS}"); "${CONTROLS}"; endmodule`,
    'list.f': `-y ${CONTROLS} gone${CONTROLS}.v`,
  };

  test.each(['json .', 'lint . --format sarif', 'template .', 'site .', 'json -f list.f', `json --x${CONTROLS}`])(
    'are escaped in %j',
    (args) => {
      const { stdout, stderr } = hdldoc(args, files);
      expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]/u);
      expect(stdout + stderr).toContain('\\u009b');
    },
  );

  test('keep their value in JSON', () => {
    expect(JSON.parse(hdldoc('json .', files).stdout).files[0].path).toBe(`a${CONTROLS}.sv`);
  });
});

test('SARIF has what code scanning requires, and doubles braces', () => {
  const { stdout } = hdldoc('lint n.sv --format sarif --rule missing-doc=off', { 'n.sv': 'module n; } endmodule' });
  const [{ tool, results }] = JSON.parse(stdout).runs;
  expect(tool.driver.rules.filter((rule) => !rule.fullDescription.text || !rule.help.text)).toEqual([]);
  expect(results[0].message.text).toContain("'}}'");
});
