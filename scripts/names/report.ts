import ts from 'typescript';
import { ScriptError } from '../generate/tools';
import { entryPoints } from './entry-points';

export const REPORT = 'api-models/public-names.txt';

const HEADING = '# The public TypeScript names of each entry point. Written by `npm run names`. Do not edit.';

/**
 * Lists every export of the package in `root`, and every member of its classes and interfaces. Each line is
 * self-contained, so that a diff is readable without context.
 */
export function publicNames(root: string): string {
  const { entries, options } = entryPoints(root);
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    options,
  );
  const checker = program.getTypeChecker();

  const sections = entries.map(({ specifier, file }) => {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new ScriptError(`${file} exports nothing. Remove ${specifier} from package.json.`);
    const names = checker.getExportsOfModule(module).flatMap((symbol) => listNames(symbol, checker));
    return names.map((line) => `${specifier} ${line}`).sort();
  });
  return `${[HEADING, ...sections.map((lines) => lines.join('\n'))].join('\n\n')}\n`;
}

function listNames(exported: ts.Symbol, checker: ts.TypeChecker): string[] {
  const { name, flags, declarations = [] } = exported;
  const symbol = flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  const isValue =
    symbol.flags & ts.SymbolFlags.Value && !declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
  const line = `${name} (${isValue ? 'value' : 'type'})`;

  const members = (type: ts.Type, separator: string) =>
    checker
      .getPropertiesOfType(type)
      .filter(isPublicMember)
      .map((member) => name + separator + checker.symbolToString(member).replaceAll("'", ''));
  const isClass = symbol.flags & ts.SymbolFlags.Class;
  const isOwnInterface = symbol.flags & ts.SymbolFlags.Interface && !symbol.declarations?.some(isGenerated);
  return [
    line,
    ...(isClass || isOwnInterface ? members(checker.getDeclaredTypeOfSymbol(symbol), '#') : []),
    ...(isClass ? members(checker.getTypeOfSymbol(symbol), '.') : []),
  ];
}

/** Fields of generated types come from the spec, which `npm run check:breaking` already checks. */
const isGenerated = (node: ts.Node) => node.getSourceFile().fileName.includes('/api-models/');

/** Excludes private and internal members, and members inherited from the platform, such as an error's `stack`. */
function isPublicMember(member: ts.Symbol): boolean {
  const node = member.declarations?.[0];
  // Keys inherited from a `Record` have no declaration. Neither does a class's `prototype`.
  if (!node) return !(member.flags & ts.SymbolFlags.Prototype);
  return (
    !node.getSourceFile().isDeclarationFile &&
    !member.getJsDocTags().some(({ name }) => name === 'internal') &&
    !ts.getNameOfDeclaration(node)?.getText().startsWith('#') &&
    !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier)
  );
}
