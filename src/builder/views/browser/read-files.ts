import { CatalogueError, checkSize, decodeText, selectFiles, type CatalogueFiles } from "../../model";

/** Adds the catalogue's files among those chosen to the ones already read. */
export async function readChosenFiles(chosen: readonly File[], before: CatalogueFiles): Promise<CatalogueFiles> {
  const selected = selectFiles(
    chosen.map((file) => ({ path: file.webkitRelativePath || file.name, size: file.size, file })),
  );
  if (selected.size === 0)
    throw new CatalogueError(["None of those is a catalogue's file, such as armour.json or bow.json."]);
  const files = { ...before };
  for (const [name, { file }] of selected) files[name] = decodeText(name, new Uint8Array(await file.arrayBuffer()));
  checkSize(Object.values(files).reduce((total, text) => total + text.length, 0));
  return files;
}

export function problemsOf(error: unknown): readonly string[] {
  return error instanceof CatalogueError ? error.problems : [error instanceof Error ? error.message : String(error)];
}
