import * as ts from "typescript/ast";
import type { Node } from "typescript/ast";
import { levelOf } from "../analysis/levels";
import type { Analysis, CompilerError, FileFacts } from "../analysis/types";
import { plainCode } from "../debt/codes";
import { pathTo } from "../source/syntax";
import { groupBy } from "../util";
import { isRefusal, wayToCall, wholeText, type Complaint } from "./refusals";
import type { Proposal } from "./proposal";
import type { Change, Edit } from "./write/draft";
import { Blame, isWeak, traceBack } from "./blame";
import { Revision } from "./revision";

interface Placed {
  file: FileFacts;
  error: Complaint;
}

const UNTYPED = new Set([7005, 7006, 7019, 7031, 7034]);
const UNDECLARED = new Set([2339, 2551, 4111]);
/** A member is read from `unknown` or `object`. */
const SAYS_LITTLE = new Set([2339, 2571, 7053, 18046]);

/** Decides which new errors are harm, and has the changes behind them revised or taken back. */
export class Review {
  readonly revision: Revision;
  private readonly blame: Blame;

  constructor(
    private readonly before: Analysis,
    proposal: Proposal,
    private readonly edits: ReadonlyMap<FileFacts, readonly Edit[]>,
  ) {
    this.blame = new Blame(before, proposal, edits);
    this.revision = new Revision(this.blame);
  }

  /**
   * No call, element or assignment that was valid may be refused. A file that tsc checks must gain no error at all, nor
   * may a file at level A lose it. Behind a marker, a type that is certain may bring other errors to light, but one that
   * says little has to remove at least as many as it brings. Returns whether anything was taken back or doubted.
   */
  judge(after: Analysis): boolean {
    const harms: Placed[] = [];
    const revealed: Placed[] = [];
    for (const file of this.before.files.values()) {
      const now = after.files.get(file.path);
      if (!now || now === file) continue;
      for (const error of this.gained(file, now)) {
        const { edit } = traceBack(error.pos, this.edits.get(file) ?? []);
        const isGuarded = file.marker === undefined && (error.own || levelOf(file) === "A");
        if (!edit && isRefusal(error) && (this.revision.learn(file, error) || this.revision.widen(file, error)))
          continue;
        if (error.isReworded) continue;
        const isHarm = edit || isGuarded || (isRefusal(error) && !this.wasRefused(file, error));
        (isHarm ? harms : revealed).push({ file, error });
      }
    }
    const condemned = new Map<Change, string>();
    const isSettled = (): boolean => this.revision.doubted.length + this.revision.blurred.size + condemned.size === 0;
    // A wider type may do away with an error, and a wide search is for when nothing else is left to try.
    const mayGo = ({ slots }: Change): boolean =>
      slots.some(({ family }) =>
        family.some((slot) => this.revision.doubted.includes(slot) || this.revision.blurred.has(slot)),
      );
    for (const isWide of [false, true]) {
      for (const { file, error } of isWide && !isSettled() ? [] : harms) {
        const culprits = this.blame.culprits(file, error, isWide);
        if (culprits.length > 0 && culprits.every(({ kind }) => kind === "component")) this.revision.blur(file, error);
        if (!culprits.some(mayGo)) for (const change of culprits) condemned.set(change, this.blame.reason(file, error));
      }
    }
    for (const [change, reason] of this.unprofitable(revealed)) if (!mayGo(change)) condemned.set(change, reason);
    for (const [change, reason] of condemned) change.dropped = reason;
    return !isSettled();
  }

  private gained(file: FileFacts, now: FileFacts): (Complaint & { own: boolean; isReworded?: boolean })[] {
    const old = groupBy(complaintsOf(file), ({ pos, code, own }) => `${pos} ${plainCode(code)} ${own}`);
    return complaintsOf(now).flatMap((error) => {
      const { at, edit } = traceBack(error.pos, this.edits.get(file) ?? []);
      const twin = edit ? undefined : old.get(`${at} ${plainCode(error.code)} ${error.own}`)?.pop();
      if (!twin) return [error];
      return isRefusal(error) && wholeText(twin) !== wholeText(error) ? [{ ...error, isReworded: true }] : [];
    });
  }

  /** Whether the call or statement had an error already, as each element of a class without props has. */
  private wasRefused(file: FileFacts, error: Complaint): boolean {
    const node = this.blame.nodeAt(file, error);
    const { call, way = [] } = node ? wayToCall(node) : {};
    const whole = call ?? way.at(-1);
    const tree = node?.getSourceFile();
    return file.errors.some(({ diagnostic }) => {
      const old =
        tree && whole && whole.pos <= diagnostic.pos && diagnostic.pos < whole.end && !UNTYPED.has(diagnostic.code);
      const at = old ? pathTo(tree, diagnostic.pos, diagnostic.end).at(-1) : undefined;
      return at !== undefined && wayToCall(at).call === call;
    });
  }

  /** The changes that say little, and bring more errors than they remove. */
  private unprofitable(revealed: readonly Placed[]): Map<Change, string> {
    const costs = new Map<Change, number>();
    for (const { file, error } of revealed) {
      const suspects = this.blame
        .suspects(file, error)
        .filter((change) => isWeak(change) || (change.kind === "component" && SAYS_LITTLE.has(error.code)));
      for (const change of suspects) costs.set(change, (costs.get(change) ?? 0) + 1 / suspects.length);
    }
    const gainOf = ({ node, kind }: Change): number => {
      const { name } = node as Node & { name?: Node };
      const isUntypedRead = ({ diagnostic: { pos, code } }: CompilerError): boolean =>
        node.pos <= pos && pos < node.end && (UNTYPED.has(code) || UNDECLARED.has(code));
      const file = [...this.edits.keys()].find(({ fileName }) => fileName === node.getSourceFile().fileName);
      if (kind === "component") return file?.errors.filter(isUntypedRead).length ?? 0;
      return name && ts.isBindingPattern(name) ? name.elements.length : 1;
    };
    const losing = [...costs].filter(([change, cost]) => cost > gainOf(change));
    return new Map(losing.map(([change]) => [change, "what is known of its type is too little for how it is used"]));
  }

  /** Takes back whatever causes these errors. Returns whether there was any such change. */
  reject(file: FileFacts, errors: readonly Complaint[]): boolean {
    const culprits = errors.flatMap((error) => this.blame.culprits(file, error).map((change) => ({ change, error })));
    for (const { change, error } of culprits) change.dropped = this.blame.reason(file, error);
    return culprits.length > 0;
  }
}

/** With the directives that tsc calls unused, even where the target options still need them. */
function complaintsOf({ tscErrors, errors }: FileFacts): (Complaint & { own: boolean })[] {
  const unused = tscErrors.filter((error) => !errors.some(({ diagnostic }) => diagnostic === error));
  return [
    ...errors.map(({ diagnostic, own }) => ({ ...diagnostic, own })),
    ...unused.map((error) => ({ ...error, own: true })),
  ];
}
