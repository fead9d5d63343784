import ts from "typescript";

/**
 * The default `placement` of a component, in quotes. The prop is declared once for all, so its comment cannot say.
 * This follows the component's code, nearest function first, to the placement that it gives to `anchoredLayer`.
 */
export function usualPlacement(component: ts.Symbol, checker: ts.TypeChecker): string | undefined {
  // A set's loop also visits what is added on the way.
  const reached = new Set<ts.Node>(component.valueDeclaration && [component.valueDeclaration]);
  for (const declaration of reached) {
    for (const node of descendants(declaration)) {
      const usual = ts.isCallExpression(node) && node.expression.getText() === "anchoredLayer" && node.arguments[2];
      if (usual && ts.isStringLiteral(usual)) return usual.getText();
      const used = ts.isIdentifier(node) ? declarationOf(node, checker) : undefined;
      if (used && !used.getSourceFile().isDeclarationFile) reached.add(used);
    }
  }
  return undefined;
}

function declarationOf(name: ts.Identifier, checker: ts.TypeChecker): ts.Node | undefined {
  const symbol = checker.getSymbolAtLocation(name);
  return (symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)?.valueDeclaration;
}

function descendants(node: ts.Node): ts.Node[] {
  const found = [node];
  for (const each of found) ts.forEachChild(each, (child) => void found.push(child));
  return found;
}
