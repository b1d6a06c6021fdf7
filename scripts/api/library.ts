// Describes entry points from their type declarations. Each line is one promise that stands alone,
// so that adding to the API only adds lines.

import path from 'node:path';
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true });

const hasModifier = (node: ts.Declaration, flags: ts.ModifierFlags): boolean =>
  (ts.getCombinedModifierFlags(node) & flags) !== 0;

/** Private, protected, or under a symbol of the package's own. */
const isHidden = (node: ts.Declaration): boolean =>
  hasModifier(node, ts.ModifierFlags.NonPublicAccessibilityModifier) ||
  /^(#|\[(?!Symbol\.))/.test(ts.getNameOfDeclaration(node)?.getText() ?? '');

class Describer {
  readonly #checker: ts.TypeChecker;
  /** What some entry point exports, at any depth. */
  readonly #exported = new Set<ts.Symbol>();
  #lines = new Set<string>();
  /** The declarations that the lines so far refer to. */
  #mentioned = new Set<ts.Symbol>();

  constructor(private readonly program: ts.Program) {
    this.#checker = program.getTypeChecker();
    const note = (module: ts.Symbol): void => {
      for (const symbol of this.#exportsOf(module).values()) {
        this.#exported.add(symbol);
        if (symbol.flags & ts.SymbolFlags.Module) note(symbol);
      }
    };
    for (const file of program.getRootFileNames()) note(this.#moduleOf(file));
  }

  describe(file: string): string[] {
    [this.#lines, this.#mentioned] = [new Set(), new Set()];
    for (const [name, symbol] of this.#exportsOf(this.#moduleOf(file))) this.#symbol(name, symbol);
    const exported = [...this.#lines].sort();

    this.#lines = new Set();
    // The set grows during the loop.
    for (const symbol of this.#mentioned) {
      if (!this.#exported.has(symbol)) this.#symbol(symbol.name, symbol);
    }
    return [...exported, ...[...this.#lines].sort().map((line) => `(not exported) ${line}`)];
  }

  #moduleOf(file: string): ts.Symbol {
    const source = this.program.getSourceFile(file);
    const module = source && this.#checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${file} declares no module; run \`npm run build\``);
    return module;
  }

  #resolve(symbol: ts.Symbol): ts.Symbol {
    return symbol.flags & ts.SymbolFlags.Alias ? this.#checker.getAliasedSymbol(symbol) : symbol;
  }

  /** Leaves out a class's static members, which TypeScript counts among its exports. */
  #exportsOf(module: ts.Symbol): Map<string, ts.Symbol> {
    const symbols = this.#checker
      .getExportsOfModule(module)
      .filter(({ flags }) => !(flags & (ts.SymbolFlags.ClassMember | ts.SymbolFlags.EnumMember)));
    return new Map(symbols.map((symbol) => [symbol.name, this.#resolve(symbol)]));
  }

  #isOurs(node: ts.Node): boolean {
    const source = node.getSourceFile();
    return (
      !this.program.isSourceFileDefaultLibrary(source) &&
      !this.program.isSourceFileFromExternalLibrary(source)
    );
  }

  #mention(node: ts.Node): void {
    const found = ts.isIdentifier(node) ? this.#checker.getSymbolAtLocation(node) : undefined;
    const symbol = found && this.#resolve(found);
    const { Class, Interface, Enum, TypeAlias, BlockScopedVariable } = ts.SymbolFlags;
    if (symbol && symbol.flags & (Class | Interface | Enum | TypeAlias | BlockScopedVariable)) {
      if (symbol.declarations?.every((other) => this.#isOurs(other))) this.#mentioned.add(symbol);
    }
    node.forEachChild((child) => this.#mention(child));
  }

  #print(node: ts.Node): string {
    this.#mention(node);
    return printer
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace(/import\(["'][^"']*["']\)\./g, '')
      .replace(/\s+/g, ' ');
  }

  #list(open: string, nodes: readonly ts.Node[] | undefined, close: string): string {
    return nodes ? open + nodes.map((node) => this.#print(node)).join(', ') + close : '';
  }

  #signature(node: ts.SignatureDeclaration): string {
    const result = node.type ? `: ${this.#print(node.type)}` : '';
    return (
      this.#list('<', node.typeParameters, '>') + this.#list('(', node.parameters, ')') + result
    );
  }

  #symbol(name: string, symbol: ts.Symbol): void {
    if (!symbol.declarations) throw new Error(`${name} is exported but has no declaration`);
    for (const node of symbol.declarations) {
      if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) {
        const kind = ts.isClassDeclaration(node) ? 'class' : 'interface';
        this.#lines.add(`${name} ${kind}${this.#list('<', node.typeParameters, '>')}`);
        const type = this.#checker.getDeclaredTypeOfSymbol(symbol);
        this.#bases(name, type);
        this.#members(`${name}#`, type);
        if (ts.isClassDeclaration(node)) this.#statics(name, symbol, node);
      } else if (ts.isEnumDeclaration(node)) {
        this.#lines.add(`${name} enum`);
        for (const member of node.members) this.#lines.add(`${name}.${this.#print(member)}`);
      } else if (ts.isTypeAliasDeclaration(node)) {
        const head = `${name} type${this.#list('<', node.typeParameters, '>')}`;
        if (!ts.isUnionTypeNode(node.type)) this.#lines.add(`${head} = ${this.#print(node.type)}`);
        else for (const one of node.type.types) this.#lines.add(`${head} | ${this.#print(one)}`);
      } else if (ts.isFunctionDeclaration(node)) {
        this.#lines.add(name + this.#signature(node));
      } else if (ts.isVariableDeclaration(node)) {
        if (node.type && ts.isTypeLiteralNode(node.type)) {
          this.#members(`${name}.`, this.#checker.getTypeOfSymbol(symbol));
        } else this.#lines.add(name + this.#value(node));
      } else if (ts.isModuleDeclaration(node) || ts.isSourceFile(node)) {
        for (const [key, inner] of this.#exportsOf(symbol)) this.#symbol(`${name}.${key}`, inner);
      } else throw new Error(`Cannot describe ${name}, a ${ts.SyntaxKind[node.kind]}`);
    }
  }

  #value({ type, initializer }: { type?: ts.Node; initializer?: ts.Node }): string {
    if (type) return `: ${this.#print(type)}`;
    return initializer ? ` = ${this.#print(initializer)}` : '';
  }

  /** Names the bases that users can name. The members of all bases are listed with the heir's. */
  #bases(name: string, type: ts.Type): void {
    for (const base of type.getBaseTypes() ?? []) {
      const symbol = base.getSymbol();
      if (!symbol || !(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) continue;
      const isForeign = !symbol.declarations?.some((node) => this.#isOurs(node));
      if (isForeign || this.#exported.has(symbol))
        this.#lines.add(`${name} extends ${symbol.name}`);
      if (!isForeign) this.#bases(name, base);
    }
  }

  #statics(name: string, symbol: ts.Symbol, node: ts.ClassDeclaration): void {
    const type = this.#checker.getTypeOfSymbol(symbol);
    this.#members(`${name}.`, type);
    if (hasModifier(node, ts.ModifierFlags.Abstract)) return;
    for (const { declaration } of type.getConstructSignatures()) {
      if (declaration && isHidden(declaration)) continue;
      this.#lines.add(`${name} new${this.#list('(', declaration?.parameters ?? [], ')')}`);
    }
  }

  #members(prefix: string, type: ts.Type): void {
    for (const { declaration } of this.#checker.getIndexInfosOfType(type)) {
      if (declaration) this.#lines.add(prefix + this.#print(declaration));
    }
    for (const call of type.getCallSignatures()) {
      this.#lines.add(prefix + this.#signature(call.getDeclaration()));
    }
    for (const member of type.getProperties()) {
      const optional = member.flags & ts.SymbolFlags.Optional ? '?' : '';
      for (const node of member.declarations ?? []) {
        if (!this.#isOurs(node) || isHidden(node)) continue;
        const name = prefix + (ts.getNameOfDeclaration(node)?.getText() ?? member.name) + optional;
        if (ts.isPropertyDeclaration(node) || ts.isPropertySignature(node)) {
          const access = hasModifier(node, ts.ModifierFlags.Readonly) ? ' (readonly)' : '';
          this.#lines.add(name + this.#value(node) + access);
        } else if (ts.isAccessor(node)) {
          this.#lines.add(
            `${name} ${ts.isGetAccessor(node) ? 'get' : 'set'}${this.#signature(node)}`,
          );
        } else if (ts.isFunctionLike(node)) this.#lines.add(name + this.#signature(node));
      }
    }
  }
}

/** Returns the lines of each of these `.d.ts` files. */
export function describeLibrary(files: string[]): string[][] {
  const program = ts.createProgram(files, {
    module: ts.ModuleKind.Node16,
    lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
    types: ['node'],
    typeRoots: [path.resolve(__dirname, '../../node_modules/@types')],
    strict: true,
  });
  const describer = new Describer(program);
  return files.map((file) => describer.describe(file));
}
