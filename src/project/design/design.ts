import { groupBy } from '../../collections.js';
import type { Architecture, Declaration, SourceFile, Unit, VhdlConfiguration } from '../../index.js';
import type { OutlineNode } from '../../outline/outline.js';
import type { Located } from '../project.js';
import type { ProjectMember } from '../trees/compilation.js';
import { catalogueOf, type UnitBody } from './catalogue.js';
import { UnitIndex, type FileFacts, type UnitReference } from './unit-index.js';

/** Which entity an architecture or configuration belongs to depends on all the files. */
interface Belongings {
  architectures: Map<Unit | undefined, Located<Architecture>[]>;
  configurations: Map<Unit | undefined, Located<VhdlConfiguration>[]>;
}

/** The design units of a project: which one a name stands for, and which belong together. */
export class Design {
  readonly files: SourceFile[] = [];
  readonly units = new UnitIndex<Unit>((file) => this.factsOf(file));
  readonly configurations = new UnitIndex<VhdlConfiguration>((file) => this.factsOf(file));
  /** Packages and contexts, without package bodies. */
  readonly packages = new UnitIndex((file) => this.factsOf(file));
  private readonly members = new Map<SourceFile, ProjectMember>();
  private knownBelongings: Belongings | undefined;

  /** `libraries` has the VHDL library of each file, by its absolute path. */
  constructor(private readonly libraries: Readonly<Record<string, string>> = {}) {}

  add(member: ProjectMember): void {
    const { file } = member;
    const { units, packages, configurations } = catalogueOf(file);
    this.files.push(file);
    this.members.set(file, member);
    this.knownBelongings = undefined;
    for (const unit of units) this.units.add(unit);
    for (const one of packages) this.packages.add(one);
    for (const one of configurations) this.configurations.add(one);
  }

  factsOf(file: SourceFile): FileFacts {
    const member = this.members.get(file);
    return { isLibrary: member?.isLibrary ?? false, library: member && this.libraries[member.input.absolute] };
  }

  /** What the parser saw of a declaration in a file's own text. */
  nodeOf(declaration: Declaration, file: SourceFile): OutlineNode | undefined {
    return this.members.get(file)?.reading.nodeOf(declaration);
  }

  /** Whether any active design unit answers to a name. */
  has(reference: UnitReference): boolean {
    const found = [this.units, this.configurations, this.packages].flatMap((index) => index.candidates(reference));
    return found.some(({ declaration }) => !declaration.inactive);
  }

  /** The entity of an architecture or configuration, which is in the same library. */
  entityOf({ declaration, file }: Located<Architecture | VhdlConfiguration>): Located<Unit> | undefined {
    const library = (declaration.kind === 'configuration' && declaration.library) || 'work';
    return this.units.find({ name: declaration.of, from: file, library });
  }

  architecturesOf(entity: Unit): readonly Located<Architecture>[] {
    return entity.kind === 'entity' ? (this.belongings.architectures.get(entity) ?? []) : [];
  }

  configurationsOf(entity: Unit): readonly Located<VhdlConfiguration>[] {
    return entity.kind === 'entity' ? (this.belongings.configurations.get(entity) ?? []) : [];
  }

  /** An entity's body is the architecture of that name, else the last one, as in VHDL's default binding. */
  bodyOf(unit: Located<Unit>, architecture?: string): Located<UnitBody> {
    const all = this.architecturesOf(unit.declaration);
    const wanted = architecture?.toLowerCase();
    const named = wanted && all.find(({ declaration }) => declaration.name.toLowerCase() === wanted);
    return named || (all.at(-1) ?? unit);
  }

  private get belongings(): Belongings {
    if (this.knownBelongings) return this.knownBelongings;
    const catalogues = this.files.map(catalogueOf);
    const architectures = catalogues.flatMap((catalogue) => catalogue.architectures);
    const configurations = catalogues.flatMap((catalogue) => catalogue.configurations);
    return (this.knownBelongings = {
      architectures: groupBy(architectures, (one) => this.entityOf(one)?.declaration),
      configurations: groupBy(configurations, (one) => this.entityOf(one)?.declaration),
    });
  }
}
