import { levelOf } from "../analysis/levels";
import { reachedBy } from "../analysis/reach";
import { recheck } from "../analysis/recheck";
import type { Analysis, FileFacts } from "../analysis/types";
import type { Environment } from "../analysis/unit-checker";
import type { OwnCompiler } from "../compiler/own-compiler";
import type { Formatter } from "../edit/formatter";
import type { Draft } from "../project/units";
import { isDeclaration, replaceRanges } from "../source/text";
import { Proposal } from "./proposal";
import { remainders, type Remainder } from "./remainders";
import { Review } from "./review";
import { Trial } from "./trial";
import type { Change } from "./write/draft";

export interface Typing {
  /** The project as it will be, with its markers still on. */
  after: Analysis;
  draft: Draft;
  /** What was written, by the file's path. */
  written: Map<string, Change["kind"][]>;
  left: Remainder[];
}

export interface Tools {
  environment: Environment;
  config: string;
  ownCompiler: OwnCompiler;
  formatter: Formatter;
}

function hasWork(file: FileFacts): boolean {
  if (file.javascript || isDeclaration(file.fileName)) return false;
  return levelOf(file) !== "A" || /\b(?:Component|FC|FunctionComponent)<\s*any\b/.test(file.text);
}

function withTexts(draft: Draft, texts: ReadonlyMap<FileFacts, string>): Draft {
  return new Map([
    ...draft,
    ...[...texts].map(([{ fileName, encoding }, text]) => [fileName, { text, encoding }] as const),
  ]);
}

/** The files that tsc checks, and whose errors can change with these. */
function exposedTo(analysis: Analysis, changed: Iterable<FileFacts>): FileFacts[] {
  return [...reachedBy(analysis, new Set(changed))].filter(
    (file) => file.marker === undefined && (!file.javascript || file.checkedBy),
  );
}

/** Takes back changes until what remains does no harm. Returns nothing if none remains. */
async function settle(
  environment: Environment,
  config: string,
  own: OwnCompiler | undefined,
  before: Analysis,
  proposal: Proposal,
) {
  for (;;) {
    const all = [...proposal.edits()];
    const edits = new Map(all.filter(([file, replacements]) => replaceRanges(file.text, replacements) !== file.text));
    if (edits.size === 0) return undefined;
    const texts = new Map([...edits].map(([file, replacements]) => [file, replaceRanges(file.text, replacements)]));
    const draft = withTexts(environment.draft, texts);
    // A type that does not parse is one more error to trace back, and no reason to stop.
    const after = await recheck({ ...environment, isTrial: true }, config, before, texts);
    const review = new Review(before, proposal, edits);
    if (review.judge(after)) {
      await proposal.infer(review.revision.doubted);
      continue;
    }
    const exposed = own ? exposedTo(before, edits.keys()) : [];
    const gained = own?.gained(exposed, draft, environment.draft);
    const rejections = exposed.map((file) => review.reject(file, gained?.get(file.fileName) ?? []));
    if (!rejections.includes(true)) return { after, draft, edits };
  }
}

/** Lays the edited files out anew, unless that changes their errors, as by parting a directive from its line. */
async function formatted({ environment, config, formatter }: Tools, typing: Typing): Promise<Typing> {
  const texts = new Map<FileFacts, string>();
  for (const file of typing.after.files.values()) {
    const text = typing.written.has(file.path) ? await formatter.keep(file.text, file.fileName) : file.text;
    if (text !== file.text) texts.set(file, text);
  }
  while (texts.size > 0) {
    const after = await recheck({ ...environment, draft: typing.draft }, config, typing.after, texts);
    const upset = [...texts.keys()].filter(
      ({ path, tscErrors }) => after.files.get(path)?.tscErrors.length !== tscErrors.length,
    );
    if (upset.length === 0) return { ...typing, after, draft: withTexts(typing.draft, texts) };
    for (const file of upset) {
      formatter.leave(file.fileName, "that would change which errors it has");
      texts.delete(file);
    }
  }
  return typing;
}

/** A pass knows nothing of the ones before it, so the last, which changes nothing, is what a second run would do. */
async function runPasses(
  tools: Tools,
  own: OwnCompiler | undefined,
  before: Analysis,
  paths: ReadonlySet<string>,
): Promise<Typing> {
  const { environment, config } = tools;
  let typing: Typing = { after: before, draft: environment.draft, written: new Map(), left: [] };
  for (let trial: Trial | undefined; ;) {
    const chosen = [...typing.after.files.values()].filter((file) => paths.has(file.path) && hasWork(file));
    if (chosen.length === 0) return typing;
    environment.progress.expect("Inferring", 0);
    // The last one goes only now, so that the compiler still has the trees that they share.
    const last = trial;
    trial = new Trial(environment.compiler.blocking, typing.after, typing.draft);
    last?.dispose();
    const proposal = new Proposal(trial, chosen);
    await proposal.infer();
    const result = await settle({ ...environment, draft: typing.draft }, config, own, typing.after, proposal);
    if (!result) return { ...typing, left: remainders(proposal) };
    for (const [{ path }, edits] of result.edits) {
      const changes = new Set(edits.flatMap(({ change }) => change ?? []));
      typing.written.set(path, [...(typing.written.get(path) ?? []), ...[...changes].map(({ kind }) => kind)]);
    }
    typing = await formatted(tools, { ...typing, after: result.after, draft: result.draft });
  }
}

/**
 * Types the chosen files in memory. The project's own compiler is slow and seldom objects, so it first sees only the
 * outcome. If it does object, the work is done again with it looking at every pass.
 */
export async function typeFiles(tools: Tools, before: Analysis, paths: ReadonlySet<string>): Promise<Typing> {
  const { environment, ownCompiler: own } = tools;
  const typing = await runPasses(tools, undefined, before, paths);
  const changed = [...typing.after.files.values()].filter(({ path }) => typing.written.has(path));
  const objections = own.gained(exposedTo(typing.after, changed), typing.draft, environment.draft);
  return objections.size === 0 ? typing : runPasses(tools, own, before, paths);
}
