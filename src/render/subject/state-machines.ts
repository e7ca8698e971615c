import type { StateMachine } from '../../index.js';
import type { Located } from '../../project/index.js';
import { code, facts, nameList, plain, table } from '../page/build.js';
import type { Block, Column, PageSection } from '../page/page.js';
import type { PageBuilder } from './page-builder.js';
import { DESCRIPTION } from './tables.js';

const STATE_COLUMNS: Column[] = [{ title: 'State', role: 'name' }, { title: 'Encoding', role: 'value' }, DESCRIPTION];

const TRANSITION_COLUMNS: Column[] = [
  { title: 'From', role: 'name' },
  { title: 'To', role: 'name' },
  { title: 'Condition', role: 'code' },
];

export function stateMachineSections(builder: PageBuilder, owner: Located): PageSection[] {
  const machines = 'stateMachines' in owner.declaration ? owner.declaration.stateMachines : [];
  if (machines.length === 1)
    return builder.section('State machine', describe(builder, owner, machines[0]), 'state-machines');
  const sections = machines.flatMap((machine) => builder.section(machine.register, describe(builder, owner, machine)));
  return builder.section('State machines', sections);
}

function describe(builder: PageBuilder, owner: Located, machine: StateMachine): Block[] {
  const hasOnlyNames = machine.states.every(({ encoding, doc }) => !encoding && !doc);
  const states = (hasOnlyNames ? [] : machine.states).map(({ name, encoding, doc }) => ({
    cells: [code(name), code(encoding), doc ? builder.doc(owner, doc) : []],
  }));
  const transitions = machine.transitions.map(({ from, to, condition }) => ({
    cells: [code(from), code(to), condition ? code(condition) : plain('always')],
  }));
  return [
    ...facts([
      { name: 'Register', value: code(machine.register, builder.urlOfName(machine.register, owner)) },
      { name: 'Reset state', value: code(machine.reset) },
      { name: 'States', value: nameList(hasOnlyNames ? machine.states.map(({ name }) => ({ text: name })) : []) },
    ]),
    ...builder.figure('states', builder.graphs.get(machine), owner),
    ...table(STATE_COLUMNS, states),
    ...table(TRANSITION_COLUMNS, transitions),
  ];
}
