import type { Command } from 'commander';
import { SCHEMA_VERSION } from '../../index.js';
import { addInputs, loadInputs } from '../inputs.js';
import { jsonPieces } from '../json-pieces.js';
import { printJson, reportErrors } from '../output.js';

const WRITE_SIZE = 1 << 18;

export function define(command: Command): void {
  command.option('--pretty', 'indent the JSON (default: on a terminal)').option('--no-pretty', 'write it on one line');
  addInputs(command).action(async () => {
    const { pretty = process.stdout.isTTY } = command.opts<{ pretty?: boolean }>();
    const { files, hierarchy, diagnostics } = await loadInputs(command);
    let text = '';
    for (const piece of jsonPieces(
      { schemaVersion: SCHEMA_VERSION, files, hierarchy, diagnostics },
      pretty ? '  ' : '',
    )) {
      text += piece;
      if (text.length < WRITE_SIZE) continue;
      await printJson(text);
      text = '';
    }
    await printJson(`${text}\n`);
    reportErrors(diagnostics);
  });
}
