const ts = require('typescript');

/**
 * The names in the peers' type files that ours lacks: exports, and as `Name.member` the members of their
 * classes, interfaces, enums and objects.
 */
function missingNames(peerFiles, ourFile) {
  const program = ts.createProgram([...peerFiles, ourFile], {
    module: ts.ModuleKind.Node16,
    lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
    types: [],
  });
  const checker = program.getTypeChecker();
  const exportsOf = (file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  const isPublic = (node) => !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private);
  const isPeers = (symbol) =>
    symbol.declarations?.some(
      (node) => peerFiles.includes(node.getSourceFile().fileName) && isPublic(node),
    );

  function membersOf(exported) {
    const symbol =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const types = [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbol(symbol)];
    return types.flatMap((type) => checker.getPropertiesOfType(type));
  }

  // In a type file, what lacks the keyword is exported all the same.
  const isMeantForUsers = (symbol) =>
    symbol.declarations.some(
      (node) =>
        ts.isExportSpecifier(node) || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export,
    );

  const ours = new Map(exportsOf(ourFile).map((symbol) => [symbol.name, symbol]));
  const missing = peerFiles.flatMap(exportsOf).flatMap((theirs) => {
    if (!ours.has(theirs.name)) return isMeantForUsers(theirs) ? theirs.name : [];
    const present = membersOf(ours.get(theirs.name)).map(({ name }) => name);
    return membersOf(theirs)
      .filter(isPeers)
      .filter(({ name }) => !present.includes(name) && !name.startsWith('__@') && !(name in {}))
      .map(({ name }) => `${theirs.name}.${name}`);
  });
  return [...new Set(missing)];
}

module.exports = { missingNames };
