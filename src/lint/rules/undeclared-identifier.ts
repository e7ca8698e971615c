import type { Range } from '../../index.js';
import type { Identifier } from '../../project/index.js';
import { addTo } from '../collections.js';
import { isInDeadBranch } from '../dead-branches.js';
import { usesGuessedPackage } from '../guessed-packages.js';
import type { Finding, Rule, RuleContext } from '../rule.js';

/** Reports `raedy` where only `ready` is declared. */
export const undeclaredIdentifier: Rule = {
  code: 'undeclared-identifier',
  summary: 'A name is used, but nothing declares it.',
  severity: 'error',
  *check(context) {
    const uses = context.resolver.undeclared(context.file.path);
    if (uses.length === 0) return;
    const { dead, unitsDeclaring } = generateBlocksOf(context);
    // The real package might declare any name, so then only a slip of the hand is reported.
    for (const use of usesGuessedPackage(context) ? uses.filter(({ suggestion }) => suggestion) : uses) {
      const range = context.rangeOf(use.start, use.end);
      const holdsUse = ({ start, end, path }: Range): boolean =>
        !path && start.offset <= use.start && use.end <= end.offset;
      if (dead.some(holdsUse)) continue;
      const isInBlock = !use.owner && unitsDeclaring.get(use.name)?.some(holdsUse);
      yield isInBlock ? hiddenInBlock(use, range) : { message: messageOf(use), range };
    }
  },
};

function messageOf({ name, owner, suggestion }: Identifier): string {
  const where = owner ? ` in package '${owner.declaration.name}'` : '';
  return `'${name}' is not declared${where}.${suggestion ? ` Did you mean '${suggestion}'?` : ''}`;
}

/** The standard hides such a name, but some synthesis tools show it to the whole module, and designs rely on that. */
function hiddenInBlock({ name }: Identifier, range: Range): Finding {
  const message = `'${name}' is declared only inside a generate block without a label, where most tools hide it.`;
  return { message, range, maxSeverity: 'warning' };
}

/**
 * For Verilog: the blocks under `if (0)`, where no tool looks names up, and for each name the units that declare it in
 * a block without a label. VHDL analyses every branch, and labels every block.
 */
function generateBlocksOf({ file, declarations }: RuleContext): {
  dead: Range[];
  unitsDeclaring: Map<string, Range[]>;
} {
  const dead: Range[] = [];
  const unitsDeclaring = new Map<string, Range[]>();
  for (const located of file.language === 'vhdl' ? [] : declarations) {
    const { declaration: block, ancestors } = located;
    if (block.kind !== 'generate' || ancestors.length === 0) continue;
    if (isInDeadBranch(located)) dead.push(block.range);
    else if (block.name === '') {
      for (const { name } of block.children) addTo(unitsDeclaring, name, ancestors[0].range);
    }
  }
  return { dead, unitsDeclaring };
}
