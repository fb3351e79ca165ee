import ts from 'typescript';

const indented = (lines) => lines.map((line) => `  ${line.replaceAll('\n', '\n  ')}`).join('\n');

/**
 * Writes out what each entry point exports. Declaration files would not do: their text changes with
 * every private name. So a type that is exported goes by its name, and any other is spelt out.
 */
export function describeEntries(paths) {
  const program = ts.createProgram(paths, {
    strict: true,
    skipLibCheck: true,
    types: [],
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Preserve,
  });
  const checker = program.getTypeChecker();
  const resolved = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exportsOf = (path) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)));
  const publicNames = new Map(
    paths.flatMap(exportsOf).map((symbol) => [resolved(symbol), symbol.name]),
  );
  const isForeign = (symbol) =>
    symbol?.declarations?.every(({ parent }) =>
      /node_modules\/(?!.*zod)/.test(parent?.getSourceFile().fileName),
    );

  function nameOf(type) {
    const { aliasSymbol, symbol } = type;
    const own = publicNames.get(aliasSymbol) ?? publicNames.get(symbol);
    const isOpaqueAlias =
      isForeign(aliasSymbol) &&
      !program.isSourceFileDefaultLibrary(aliasSymbol.declarations[0].getSourceFile());
    return (
      own ??
      (isOpaqueAlias
        ? aliasSymbol.name
        : isForeign(symbol) && !symbol.name.startsWith('__')
          ? symbol.name
          : undefined)
    );
  }

  function spell(type, above, isTop = false) {
    const inner = (other) => spell(other, [...above, type]);
    const name = isTop ? undefined : nameOf(type);
    if (name) {
      const parts =
        (type.aliasSymbol?.name === name
          ? type.aliasTypeArguments
          : type.typeArguments?.slice(0, type.target.typeParameters?.length)) ?? [];
      return parts.length > 0 ? `${name}<${parts.map(inner).join(', ')}>` : name;
    }
    if (above.includes(type) || above.length > 16) return 'itself';
    if (checker.isTupleType(type))
      return `[${checker.getTypeArguments(type).map(inner).join(', ')}]`;
    if (type.isUnion())
      return [...new Set(type.types.map(inner))]
        .sort()
        .join(' | ')
        .replace('false | true', 'boolean');
    const isShaped = (part) => part.flags & ts.TypeFlags.Object;
    if (type.isIntersection() && !type.types.every(isShaped))
      return type.types.map(inner).join(' & ');
    if (!type.isIntersection() && !isShaped(type))
      return checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);

    const typed = (symbol, isOptional) =>
      `${symbol.name.replace(/@\d+$/, '')}${isOptional ? '?' : ''}: ${inner(checker.getTypeOfSymbol(symbol)).replace(isOptional ? ' | undefined' : '', '')}`;
    const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()].map(
      (it) =>
        `(${it.parameters.map((own) => typed(own, own.valueDeclaration?.questionToken)).join(', ')}) => ${inner(it.getReturnType())}`,
    );
    const members = [
      ...checker
        .getPropertiesOfType(type)
        .filter((it) => !isForeign(it))
        .map((it) => typed(it, it.flags & ts.SymbolFlags.Optional)),
      ...checker.getIndexInfosOfType(type).map((it) => `[${inner(it.keyType)}]: ${inner(it.type)}`),
    ].sort();
    if (members.length === 0 && signatures.length === 1) return `(${signatures[0]})`;
    const all = [...signatures, ...members];
    return all.join().length < 80 && !all.join().includes('\n')
      ? `{ ${all.join('; ')} }`
      : `{\n${indented(all)}\n}`;
  }

  const describeExport = (exported) => {
    const symbol = resolved(exported);
    const isType = symbol.flags & ts.SymbolFlags.Type;
    const type = isType ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol);
    return `${symbol.flags & ts.SymbolFlags.Value ? 'value' : 'type'} ${exported.name}: ${spell(type, [], true)}\n`;
  };
  return paths.map((path) =>
    exportsOf(path)
      .toSorted((a, b) => a.name.localeCompare(b.name, 'en'))
      .map(describeExport)
      .join('\n'),
  );
}
