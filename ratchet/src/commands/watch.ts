import { existsSync } from "node:fs";
import path from "node:path";
import { LiveAnalysis } from "../analysis/live";
import type { Source } from "../analysis/types";
import { readSource } from "../analysis/unit-checker";
import { messageOf } from "../failure";
import { FolderWatcher } from "../project/folder-watcher";
import { locateProject } from "../project/locate";
import { isSource } from "../source/text";
import { plural, relative } from "../util";
import { judge, openForCheck } from "./check";
import type { Call, Project } from "./project";

interface Session {
  project: Project;
  live?: LiveAnalysis;
}

/** The new text of files that the project has. Undefined when anything else changed that calls for a fresh start. */
function editsIn({ analysis }: LiveAnalysis, changed: ReadonlySet<string>): Source[] | undefined {
  const edits: Source[] = [];
  for (const fileName of changed) {
    const file = analysis.files.get(relative(analysis.folder, fileName));
    const exists = existsSync(fileName);
    if (!file && !exists && isSource(fileName)) continue; // An editor's temporary file.
    if (!file || !exists) return undefined;
    const source = readSource(fileName, new Map());
    if (source.text !== file.text) edits.push(source);
  }
  return edits;
}

export async function watch(call: Call): Promise<number> {
  const { terminal, host, cwd, options } = call;
  const { folder } = locateProject(cwd, options.project);
  let session: Session | undefined = { project: openForCheck(call) };
  const watcher = new FolderWatcher(host.signal);
  /** Changes stay here until a check has taken them in, so that none is lost to a syntax error. */
  const changed = new Set<string>();
  let hasFailed = false;

  async function restart(): Promise<number> {
    if (session?.live || hasFailed) {
      await session?.project.environment.compiler.close();
      session = undefined;
    }
    session ??= { project: openForCheck(call) };
    const { project } = session;
    session.live = await LiveAnalysis.open(project.environment, project.config);
    const { files, units } = session.live.analysis;
    const used = [
      project.baselineFile,
      ...units.map(({ config }) => config),
      ...[...files.values()].map(({ fileName }) => fileName),
    ];
    await watcher.add(new Set(used.map((file) => path.posix.dirname(file))));
    project.sayTranslations(session.live.analysis);
    return files.size;
  }

  async function round(): Promise<void> {
    const started = performance.now();
    const edits = session?.live && editsIn(session.live, changed);
    if (edits?.length === 0 && !hasFailed) return changed.clear();
    if (host.stdout.isTTY) host.stdout.write("\x1b[2J\x1b[H");
    let checked = "";
    try {
      const count = (edits && (await session?.live?.edit(edits))) ?? (await restart());
      changed.clear();
      if (session?.live) await judge(call, session.project, session.live.analysis);
      checked = `Checked ${plural(count, "file")} in ${Math.round(performance.now() - started)} ms. `;
      hasFailed = false;
    } catch (error) {
      terminal.print(`${terminal.paint("red", "Could not check:")} ${messageOf(error)}`);
      // A compiler that has died answers nothing, and the next round starts a new one.
      await session?.project.environment.compiler.parseCommandLine([]).catch(() => (session = undefined));
      hasFailed = true;
    }
    terminal.print(terminal.paint("dim", `${checked}Watching for changes.\n`));
  }

  try {
    await watcher.addTree(folder);
    for (await round(); await watcher.collect(changed);) await round();
  } finally {
    await watcher.close();
  }
  return 0;
}
