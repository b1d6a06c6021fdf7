// Lists every public call, with plausible arguments, from the package's type declarations.
//
// An argument is a tree of plain data: { value }, { specimen: className }, { bytes }, { callback },
// { items: [...] } or { fields: {...} }. The value of an enum comes with its other `choices`.

const ts = require('typescript');

const numbers = (...values) => ({ items: values.map((value) => ({ value })) });
const BY_ALIAS = {
  AbortSignal: { specimen: 'AbortSignal' },
  BytesLike: { bytes: true },
  ColorLike: numbers(1, 0.5, 0, 1),
  ImageInfoLike: {
    fields: {
      width: { value: 4 },
      height: { value: 4 },
      colorType: { value: 4 },
      alphaType: { value: 2 },
    },
  },
  M44Like: numbers(1, 0, 0, 0, 1, 0, 0, 0, 1),
  MatrixLike: numbers(1, 0, 0, 0, 1, 0, 0, 0, 1),
  NumberList: { ...numbers(1, 2, 3, 4), list: true },
  Point3Like: numbers(1, 2, 3),
  PointLike: numbers(1, 2),
  RectLike: numbers(0, 0, 4, 4),
  RRectLike: numbers(0, 0, 8, 8, 1, 1, 1, 1, 1, 1, 1, 1),
  RSXformLike: numbers(1, 0, 0, 0),
  SamplingLike: { value: 1 },
  SizeLike: numbers(4, 4),
};

function numberFor(name) {
  if (/rowBytes|stride/i.test(name)) return 16;
  if (/width|height|size|length/i.test(name)) return 4;
  return /index|^[xy]$|offset|^(left|top)$/i.test(name) ? 0 : 1;
}

function planCalls(entryPoints) {
  const files = entryPoints.map((entry) => require.resolve(entry).replace(/\.js$/, '.d.ts'));
  const program = ts.createProgram(files, {
    target: ts.ScriptTarget.ES2022,
    lib: ['lib.es2023.d.ts'],
    types: ['node'],
    strict: true,
    module: ts.ModuleKind.Node16,
  });
  const checker = program.getTypeChecker();
  const { Null, Undefined, NumberLike, StringLike, BooleanLike } = ts.TypeFlags;

  function sample(type, name, depth = 0) {
    const text = checker.typeToString(type).replace(/ \| (null|undefined)/g, '');
    if (BY_ALIAS[text]) return BY_ALIAS[text];
    const native = /^(?:Native|Handle)<"(\w+)">/.exec(text);
    if (native) return { specimen: native[1] };
    if (depth > 3) return { value: undefined };
    if (type.isUnion()) {
      const members = type.origin?.types ?? type.types;
      const present = members.filter((member) => !(member.flags & (Null | Undefined)));
      if (!present.length) return { value: null };
      const node = sample(present[type.flags & ts.TypeFlags.EnumLike ? 1 : 0], name, depth);
      const literals = type.types.filter((member) => member.isLiteral());
      const isChoice = literals.length > 1 && literals.some(({ value }) => value === node.value);
      return isChoice ? { ...node, choices: literals.map(({ value }) => value) } : node;
    }
    if (type.isLiteral()) return { value: type.value };
    if (type.flags & NumberLike) return { value: numberFor(name) };
    if (type.flags & StringLike) return { value: 'a' };
    if (type.flags & BooleanLike) return { value: true };
    if (/^(\w+\d\d?(Clamped)?Array|Buffer|ArrayBuffer)/.test(text)) return { bytes: true };
    if (type.symbol?.flags & ts.SymbolFlags.Class) return { specimen: type.symbol.name };
    if (type.getCallSignatures().length) return { callback: true };
    if (checker.isTupleType(type)) return { items: tuple(type, depth + 1) };
    if (checker.isArrayType(type) || /^(Iterable|ArrayLike)</.test(text)) {
      const item = sample(checker.getTypeArguments(type)[0], name, depth + 1);
      return { items: Array(typeof item.value === 'number' ? 4 : 2).fill(item), list: true };
    }
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return { value: 1 };
    const fields = {};
    for (const field of type.getProperties().filter(isPublic)) {
      const node = sample(checker.getTypeOfSymbol(field), field.name, depth + 1);
      fields[field.name] =
        field.flags & ts.SymbolFlags.Optional ? { ...node, optional: true } : node;
    }
    return { fields };
  }

  const tuple = (type, depth) =>
    checker
      .getTypeArguments(type)
      .map((item, i) =>
        sample(item, type.target.labeledElementDeclarations?.[i]?.name.getText() ?? '', depth),
      );

  /** One list of arguments for each form of a signature. */
  function argumentLists(signature) {
    const lists = [[]];
    for (const parameter of signature.parameters) {
      const type = checker.getTypeOfSymbol(parameter);
      const declaration = parameter.valueDeclaration;
      if (declaration?.dotDotDotToken) {
        return (type.types ?? [type]).map((form) => [
          ...lists[0],
          ...(sample(form, parameter.name).items ?? []),
        ]);
      }
      const node = sample(type, parameter.name);
      lists[0].push(
        declaration?.questionToken && !node.fields ? { ...node, optional: true } : node,
      );
    }
    return lists;
  }

  function isPublic(symbol) {
    const flags = symbol.valueDeclaration
      ? ts.getCombinedModifierFlags(symbol.valueDeclaration)
      : 0;
    return (
      !/^(#|__@|prototype$)/.test(symbol.name) &&
      !(flags & ts.ModifierFlags.NonPublicAccessibilityModifier)
    );
  }

  /** False for what a class inherits from Node's or the engine's. */
  const isOurs = ({ valueDeclaration }) =>
    !valueDeclaration?.getSourceFile().fileName.includes('/node_modules/');

  const calls = [];
  function add(base, signatures) {
    for (const args of signatures.flatMap(argumentLists)) calls.push({ ...base, args });
  }
  function addMembers(base, type, kind) {
    for (const member of type.getProperties().filter(isPublic).filter(isOurs)) {
      const memberType = checker.getTypeOfSymbol(member);
      add({ ...base, kind, member: member.name }, memberType.getCallSignatures());
      if (member.flags & ts.SymbolFlags.SetAccessor) {
        calls.push({
          ...base,
          kind: 'set',
          member: member.name,
          args: [sample(memberType, member.name)],
        });
      }
    }
  }

  entryPoints.forEach((entry, i) => {
    for (const exported of checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(files[i])),
    )) {
      const symbol =
        exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      if (!(exported.name in require(entry)) || symbol.flags & ts.SymbolFlags.Enum) continue;
      const base = { entry, owner: exported.name };
      const type = checker.getTypeOfSymbol(symbol);
      add({ ...base, kind: 'function' }, type.getCallSignatures());
      add({ ...base, kind: 'new' }, type.getConstructSignatures());
      if (type.flags & ts.TypeFlags.Object) addMembers(base, type, 'static');
      if (symbol.flags & ts.SymbolFlags.Class)
        addMembers(base, checker.getDeclaredTypeOfSymbol(symbol), 'method');
    }
  });
  return calls;
}

module.exports = { planCalls };
