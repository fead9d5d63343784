import path from "node:path";
import { isCallExpression, isIdentifier, isStringTextContainingNode, type SourceFile } from "typescript/ast";
import { ModuleKind, type Program, type ResolvedModule, type Snapshot } from "typescript/async";
import type { Compiler } from "../compiler/compiler";
import { findSpecifiers, type Specifier } from "../source/specifiers";
import { pathTo } from "../source/syntax";
import { isJavaScript } from "../source/text";
import { absolute } from "../util";
import type { Import, Source } from "./types";

function isRequireCall(tree: SourceFile, { offset }: Specifier): boolean {
  const [call, argument] = pathTo(tree, offset).slice(-2);
  if (!call || !argument || !isCallExpression(call) || !isStringTextContainingNode(argument)) return false;
  return isIdentifier(call.expression) && call.expression.text === "require" && argument.getStart() === offset - 1;
}

/** Returns a function that finds what a file of the program imports, leaving out installed packages. */
export function importFinder(
  compiler: Compiler,
  snapshot: Snapshot,
  program: Program,
): (source: Source) => Promise<Import[]> {
  const packages = new Set<string>();
  // A program files each import under a mode. The one that worked last is nearly always right for the next.
  let modes = [ModuleKind.ESNext, ModuleKind.CommonJS, ModuleKind.None];
  let resolver: ReturnType<Compiler["createModuleResolver"]> | undefined;

  /** Answers only for real imports, which weeds out the ones in comments and strings. */
  async function askProgram(fileName: string, name: string): Promise<ResolvedModule | undefined> {
    for (const mode of modes) {
      const found = await program.getResolvedModule(fileName, name, mode);
      if (!found) continue;
      if (mode !== modes[0]) modes = [mode, ...modes.filter((other) => other !== mode)];
      return found;
    }
    return undefined;
  }

  /** The compiler does not follow `require()` in a TypeScript file, but the dependency is just as real. */
  async function askResolver({ fileName, text }: Source, specifier: Specifier): Promise<ResolvedModule | undefined> {
    resolver ??= compiler.createModuleResolver(program.getCompilerOptions());
    const { resolvedModule } = await (
      await resolver
    ).resolveModuleName(specifier.name, path.posix.dirname(fileName), ModuleKind.CommonJS, { snapshot });
    if (!resolvedModule || resolvedModule.resolvedFileName.includes("/node_modules/")) return resolvedModule;
    return isRequireCall(compiler.parse(fileName, text), specifier) ? resolvedModule : undefined;
  }

  async function resolve(source: Source, specifier: Specifier): Promise<Import[]> {
    const folder = path.posix.dirname(source.fileName);
    if (specifier.form === "reference") return [{ ...specifier, resolved: absolute(folder, specifier.name) }];
    const key = `${folder}\0${specifier.name}`;
    if (packages.has(key)) return [];
    const isUnfollowed = specifier.form === "require" && !isJavaScript(source.fileName);
    const found =
      (await askProgram(source.fileName, specifier.name)) ?? (isUnfollowed && (await askResolver(source, specifier)));
    if (!found || !found.resolvedFileName) return [];
    if (!found.isExternalLibraryImport || !found.resolvedFileName.includes("/node_modules/")) {
      return [{ ...specifier, resolved: found.resolvedFileName }];
    }
    packages.add(key);
    return [];
  }

  return async (source) => (await Promise.all(findSpecifiers(source.text).map((at) => resolve(source, at)))).flat();
}
