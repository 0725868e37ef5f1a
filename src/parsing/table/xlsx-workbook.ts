// Reads the parts of a workbook that its sheets share.

import { rangesOf } from '../byte-ranges';
import { decodeText } from '../decode';
import { FormatError, otherKindError } from '../error';
import { visitXml, type XmlVisitor } from '../xml';
import { openZip } from '../zip';
import { type Budget, createBudget } from './table';
import { type NumberKind, numberKind } from './xlsx-formats';

export interface Sheet {
  name: string;
  path: string;
  isHidden: boolean;
}

export interface Workbook {
  sheets: Sheet[];
  strings: string[];
  /** By a cell's style index. */
  kinds: NumberKind[];
  startsIn1904: boolean;
  /** Set by libraries, which cannot calculate formulas. */
  needsCalculation: boolean;
  budget: Budget;
  visit(path: string, visitor: XmlVisitor): void;
}

type Visit = Workbook['visit'];

export const corruptWorkbookError = () =>
  new FormatError('The workbook is corrupt. Save it again, as .xlsx or CSV.');

export const isTrue = (flag: string | undefined) => flag === '1' || flag === 'true';

/** Characters that XML cannot hold are written as `_x000D_`. */
export const unescapeText = (text: string) =>
  text
    .replace(/_x([\da-fA-F]{4})_/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
    .replace(/\r\n?/g, '\n');

function readRelations(visit: Visit, owner: string): { id?: string; type?: string; path: string }[] {
  const folder = owner.slice(0, owner.lastIndexOf('/') + 1);
  const relations: ReturnType<typeof readRelations> = [];
  visit(`${folder}_rels/${owner.slice(folder.length)}.rels`, {
    open(name, { Id: id, Type: type, Target: target }) {
      if (name !== 'Relationship' || !target) return;
      const path = target.startsWith('/') ? target.slice(1) : folder + target;
      relations.push({ id, type: type?.slice(type.lastIndexOf('/') + 1), path });
    },
  });
  return relations;
}

function readStrings(visit: Visit, path: string): string[] {
  const strings: string[] = [];
  let [text, isText, isPhonetic] = ['', false, false];
  visit(path, {
    open(name) {
      isText = name === 't';
      isPhonetic ||= name === 'rPh';
    },
    text(piece) {
      if (isText && !isPhonetic) text += piece;
    },
    close(name) {
      isText = false;
      if (name === 'rPh') isPhonetic = false;
      if (name !== 'si') return;
      strings.push(unescapeText(text));
      text = '';
    },
  });
  return strings;
}

function readKinds(visit: Visit, path: string): NumberKind[] {
  const custom = new Map<number, NumberKind>();
  const ids: number[] = [];
  let list = '';
  visit(path, {
    open(name, { numFmtId = '0', formatCode }) {
      const id = Number(numFmtId);
      if (name === 'numFmts' || name === 'cellXfs') list = name;
      if (name === 'numFmt' && list === 'numFmts') custom.set(id, numberKind(id, formatCode));
      if (name === 'xf' && list === 'cellXfs') ids.push(id);
    },
    close(name) {
      if (name === list) list = '';
    },
  });
  return ids.map((id) => custom.get(id) ?? numberKind(id, undefined));
}

export function openWorkbook(bytes: Uint8Array): Workbook {
  const archive = openZip(rangesOf(bytes));
  const budget = createBudget();
  const visit: Visit = (path, visitor) => {
    const part = archive.read(path);
    budget.addBytes(part.length);
    visitXml(decodeText(part), visitor);
  };
  const roots = archive.has('_rels/.rels') ? readRelations(visit, '') : [];
  const root = roots.find(({ type }) => type === 'officeDocument')?.path;
  if (!root?.endsWith('workbook.xml'))
    throw otherKindError('The zip archive is not an .xlsx workbook. Save the table as .xlsx or CSV.');
  const relations = readRelations(visit, root);
  const byId = new Map(relations.map((relation) => [relation.id, relation]));
  const [strings, styles] = ['sharedStrings', 'styles'].map((wanted) =>
    relations.find(({ type }) => type === wanted),
  );
  const workbook: Workbook = {
    sheets: [],
    strings: strings ? readStrings(visit, strings.path) : [],
    kinds: styles ? readKinds(visit, styles.path) : [],
    startsIn1904: false,
    needsCalculation: false,
    budget,
    visit,
  };
  visit(root, {
    open(name, attributes) {
      if (name === 'workbookPr') workbook.startsIn1904 ||= isTrue(attributes.date1904);
      if (name === 'calcPr') workbook.needsCalculation = isTrue(attributes.fullCalcOnLoad);
      if (name !== 'sheet') return;
      const relation = byId.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
      if (!relation) throw corruptWorkbookError();
      const isHidden = (attributes.state ?? 'visible') !== 'visible';
      if (relation.type === 'worksheet')
        workbook.sheets.push({ name: attributes.name ?? '', path: relation.path, isHidden });
    },
  });
  return workbook;
}
