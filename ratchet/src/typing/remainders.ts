import * as ts from "typescript/ast";
import { SyntaxKind, type Node } from "typescript/ast";
import type { FileFacts } from "../analysis/types";
import { ancestorsOf, nameOf, nodesOf } from "../source/syntax";
import { titleOf } from "./flow/components";
import type { Proposal } from "./proposal";
import type { Change } from "./write/draft";

/** Something that `fix` could not type. */
export interface Remainder {
  file: FileFacts;
  offset: number;
  message: string;
}

function subjectOf({ kind, node, slots: [slot] }: Change): string {
  if (kind === "component") return `the props and state of ${titleOf(node) ?? "a component"}`;
  const owner = ancestorsOf(node).find((at) => (ts.isFunctionLike(at) || ts.isClassLikeDeclaration(at)) && titleOf(at));
  const name = kind === "parameter" && nameOf(node) === undefined ? "{…}" : (slot?.name ?? nameOf(node));
  return `${kind}${name ? ` ${name}` : ""}${owner ? ` of ${titleOf(owner)}` : ""}`;
}

function ofChange(change: Change): string | undefined {
  const [slot] = change.slots;
  if (change.dropped) return `${subjectOf(change)}: ${change.dropped}`;
  const isUnanswered = change.kind !== "component" && slot?.type.kind === "gap" && !slot.answer?.isImplied;
  return isUnanswered
    ? `${subjectOf(change)}: ${slot.doubt ?? "neither its callers nor its uses bound its type"}`
    : undefined;
}

/** The props, state and fields that stand as `unknown`. */
function vagueMembers(tree: Node): Node[] {
  const isOurs = (node: Node): boolean =>
    (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) && /(?:Props|State)\d*$/.test(node.name.text);
  return nodesOf(tree).filter((node) => {
    const isMember =
      (ts.isTypeElement(node) && (isOurs(node.parent) || isOurs(node.parent.parent))) || ts.isPropertyDeclaration(node);
    const signature = ts.isPropertyDeclaration(node) ? node.type : node;
    return (
      isMember &&
      !ts.isIndexSignatureDeclaration(node) &&
      signature &&
      nodesOf(signature).some(({ kind }) => kind === SyntaxKind.UnknownKeyword)
    );
  });
}

/** Takes a proposal that has changed nothing, so that its places are those of the final text. */
export function remainders(proposal: Proposal): Remainder[] {
  return [...proposal.changes].flatMap(([file, changes]) => {
    const tree = proposal.treeOf(file);
    const untyped = changes.flatMap((change) => {
      const message = ofChange(change);
      return message ? [{ file, offset: change.node.getStart(), message }] : [];
    });
    const vague = (tree ? vagueMembers(tree) : []).map((member) => {
      const owner = nameOf(member.parent) ?? nameOf(member.parent.parent);
      return {
        file,
        offset: member.getStart(),
        message: `${owner ? `${owner}.` : ""}${nameOf(member)}: written with unknown, for want of evidence`,
      };
    });
    return [...untyped, ...vague].sort((a, b) => a.offset - b.offset);
  });
}
