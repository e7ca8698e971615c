import { wordSet } from '../../../grammar/words.js';
import { COMMON_TAGS } from '../../../grammar/doc-tags.js';
import { indentOf } from '../../source/excerpt.js';
import type { Line } from '../parsed-comment.js';
import { phrases, wordsOf } from '../words.js';

/** What the value of a field is. A `title` or a `remark` describes a unit that has nothing better. */
export type FieldMeaning = 'description' | 'title' | 'remark' | 'licence' | 'history' | 'fact';

/** The name that opens a line of a header template, such as `Author:`. */
export interface FieldLabel {
  name: string;
  indent: number;
  valueStart: number;
  /** Nothing for a name that is in none of our lists. */
  meaning: FieldMeaning | undefined;
  /** Whether the name starts a field wherever it stands. An ordinary word such as "Note" does so only among fields. */
  isSure: boolean;
}

const SURE_NAMES: Record<FieldMeaning, string> = {
  description: `description, descriptions, purpose, abstract, desc, descr, discription, descripcion, descripción,
    descrição, descrizione, beschreibung, popis, opis, описание, назначение, 描述, 功能, 功能描述, 功能说明, 模块功能,
    模块描述, 模块说明, 文件描述, 简介, 概述, 概要, 機能, 説明, 설명, 기능`,
  title: `title, module, entity, package, testbench, design name, design unit name, module name, entity name,
    package name, unit name, block name, component name, design unit, titre, titel, título, titulo, название, модуль,
    模块名, 模块名称, 标题`,
  remark: 'additional comments',
  licence: 'copyright, license, licence',
  history: `history, revision, revisions, rev, changelog, change log, cvs log, modification log, version log,
    revision log, revision list, revision control, changes, last changes, modifications, 修改记录, 修改历史, 変更履歴`,
  fact: `author, authors, author s, company, organization, organisation, institution, university, vendor, engineer,
    engineers, designer, designers, developer, developers, contributor, contributors, contributor s, maintainer,
    maintainers, owner, creator, email, e mail, mail, contact, website, web, url, date, timestamp, file, filename,
    file name, project, project name, target device, target devices, tool version, tool versions, platform, standard,
    language, version, dependencies, autor, autores, auteur, autore, datum, datei, fecha, fichier, projet, projekt,
    proyecto, автор, дата, версия, файл, проект, 作者, 日期, 版本, 文件名, 文件名称, 公司, 邮箱, 创建日期, 创建时间,
    作成者, 作成日, 작성자`,
};

const ORDINARY_NAMES: Partial<Record<FieldMeaning, string>> = {
  description: `function, functions, functionality, summary, overview, brief, synopsis, details, about, info,
    introduction, objective, funktion, fonction, función, 说明`,
  title: 'name, design, component, unit, block',
  remark: 'comment, comments',
  fact: `note, notes, limitations, errors, library, target, simulator, simulators, status, todo, to do, reference,
    references, device, tool, tools, type, course, license type, application, keywords, documentation`,
};

/** Words that make a label of their own accord, or with a word such as "by" or "date" beside them. */
const EVENTS = wordSet(`create created creation modified modification modify update updated change changed edit edited
  written designed developed revised reviewed release released downloaded contributions author authors advisor
  advisors supervisor`);
const BESIDE_EVENTS = wordSet('last date time by for on of from original additional initial project');

/** The first word of "Module description", but not that of "Port description". */
const DESCRIBED = wordSet('module entity package file functional function short brief general design block main core');

const MEANINGS = new Map<string, Pick<FieldLabel, 'meaning' | 'isSure'>>();
for (const names of [SURE_NAMES, ORDINARY_NAMES]) {
  for (const [meaning, list] of Object.entries(names) as [FieldMeaning, string][]) {
    for (const name of phrases(list)) MEANINGS.set(name, { meaning, isSure: names === SURE_NAMES });
  }
}

/** A few words and a colon. Templates put `*` or `@` in front, and one tool writes `-- NODOCS --` for the colon. */
const LABEL = /^\s*[*@]?([A-Za-z\u00c0-\uffef][\w\u00c0-\ud7af ./()&-]{0,30}?)[\s.]*(?:[:：](?![:/])|--\s*NODOCS\s*--)/;
/** These need no colon when they have a line to themselves. */
const HEADINGS = new Set(
  phrases(`description, purpose, abstract, cvs log, revision history, cvs revision history,
  change history, modification history, version history, history, changelog, change log, revisions`),
);
/** `$Rev: 103 $`, as version control fills it in. */
const KEYWORD = /^\s*\$([A-Z][A-Za-z]+)(?::|(?=\$$))/;

/** The label that a line starts with, if any. */
export function labelOf({ text, ruler }: Line): FieldLabel | undefined {
  if (text.length < 3 || ruler !== '') return undefined;
  const indent = indentOf(text);
  const keyword = text.endsWith('$') ? KEYWORD.exec(text) : null;
  if (keyword) {
    const meaning = keyword[1] === 'Log' ? 'history' : 'fact';
    return { name: keyword[1], indent, valueStart: keyword[0].length, meaning, isSure: true };
  }
  const match = text.includes(':') || text.includes('：') || text.includes('NODOCS') ? LABEL.exec(text) : null;
  const name = match ? match[1] : text.slice(indent);
  if (!match && (name.length > 30 || !HEADINGS.has(name.toLowerCase()))) return undefined;
  const { meaning, isSure } = meaningOf(name);
  const label = { name, indent, valueStart: match ? match[0].length : text.length, meaning, isSure };
  // `@author: Someone` is a tag, which the doc reads. `@Purpose:` is a field.
  return text[indent] === '@' && (COMMON_TAGS.has(name) || !label.isSure) ? undefined : label;
}

function meaningOf(name: string): Pick<FieldLabel, 'meaning' | 'isSure'> {
  const asWritten = MEANINGS.get(name.toLowerCase());
  if (asWritten) return asWritten;
  const words = wordsOf(name);
  const listed = MEANINGS.get(words.join(' '));
  if (listed) return listed;
  const last = words[words.length - 1];
  if (words.length <= 3 && last === 'history') return { meaning: 'history', isSure: true };
  if (words.length === 2 && DESCRIBED.has(words[0]) && MEANINGS.get(last)?.meaning === 'description')
    return { meaning: 'description', isSure: true };
  const isEvent = words.some((w) => EVENTS.has(w)) && words.every((w) => EVENTS.has(w) || BESIDE_EVENTS.has(w));
  return isEvent ? { meaning: 'fact', isSure: true } : { meaning: undefined, isSure: false };
}

/** Whether some lines hold several fields of a header template. */
export function isTemplate(lines: readonly Line[], labels = lines.map(labelOf)): boolean {
  const known = labels.filter((label) => label?.meaning !== undefined);
  const sure = known.filter((label) => label?.isSure).length;
  if (sure >= 2 || (sure === 1 && known.length >= 3)) return true;
  // "Function: get" is a topic about a declaration, where "Function: Adds two words" is a field.
  const describes = (label: FieldLabel | undefined, i: number): boolean =>
    label?.meaning === 'description' && !label.isSure && /\w \w/.test(lines[i].text.slice(label.valueStart));
  return labels.some(describes) && labels.some((label, i) => label?.meaning !== undefined && !describes(label, i));
}
