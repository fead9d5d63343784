import * as ts from "typescript/ast";
import { annotate } from "../../source/annotate";
import { fieldDeclarations, type FieldForm } from "../../source/fields";
import { indentAt } from "../../source/style";
import { nameOf } from "../../source/syntax";
import { insertion, type Replacement } from "../../source/text";
import { isUntyped, type Component, type Role } from "../flow/components";
import { isExported } from "../flow/references";
import type { Shape, Slot } from "../flow/slots";
import type { Field } from "../flow/variables";
import * as model from "../types/model";
import type { Member, Model } from "../types/model";
import { type Change, type FileDraft } from "./draft";

function memberOf(slot: Slot, comment?: string): Member {
  const { name, type, optional, signature } = slot;
  // A method lets each caller name a narrower type for a parameter that is not known, or that it knows better.
  const isKnown = signature?.parameters.every((parameter) => !parameter.answer || !model.isVague(parameter.type));
  const isMethod =
    signature &&
    (signature.isOpen || !isKnown || ((slot.isOpen || slot.isExported) && signature.parameters.length > 0));
  return { name, type, optional, comment, ...(signature && { isMethod }) };
}

const isCallback = (type: Model): boolean => model.alternatives(type).some(({ kind }) => kind === "function");

/** `stateBase` is the shared interface that has the state's `ttl`. */
export function componentChange(component: Component, stateBase: Model | undefined): Change {
  const { node, name, generic, holders } = component;
  function write(draft: FileDraft): Replacement[] {
    const edits: Replacement[] = [];
    function declare(shape: Shape, suffix: string, base?: Model): string {
      const members = [...shape.members.values()]
        .filter((slot) => !base || slot.name !== "ttl")
        .map((slot) => memberOf(slot, suffix === "Props" ? component.comments.get(slot.name) : undefined));
      // Data first, then callbacks, as most people order them.
      members.sort((a, b) => Number(isCallback(a.type)) - Number(isCallback(b.type)));
      if (shape.hasMore) members.push({ name: "prop", type: model.GAP, isIndex: true });
      const baseName = base && draft.printer.print(base);
      if (members.length === 0) return baseName ?? "{}";
      const isPublic = isExported(node) && draft.canExport;
      const declared = draft.declare(name + suffix, members, node, {
        isExported: isPublic && (suffix === "Props" || draft.file.unit.options.declaration === true),
        base: baseName,
      });
      edits.push(...declared.edits);
      return declared.name;
    }
    const given = generic?.typeArguments ?? [];
    const ownState = ts.isClassLikeDeclaration(node)
      ? node.members.filter(ts.isPropertyDeclaration).find((member) => nameOf(member) === "state")?.type
      : undefined;
    const names: Record<Role, string> = {
      props: component.props ? declare(component.props, "Props") : (given[0]?.getText() ?? "{}"),
      state: component.state
        ? declare(component.state, "State", stateBase)
        : ((isUntyped(given[1]) ? ownState : given[1])?.getText() ?? "{}"),
    };
    for (const [holder, role] of holders) edits.push(...annotate(holder, names[role]));
    if (!generic) return edits;
    const base = ts.isTypeReferenceNode(generic) ? generic.typeName : generic.expression;
    const wanted = [names.props, names.state, ...given.slice(2).map((each) => each.getText())];
    while (wanted.at(-1) === "{}") wanted.pop();
    const isSame =
      wanted.join() === given.map((each) => each.getText()).join() ||
      (given.length > 0 && !given.some(isUntyped) && wanted.length <= given.length);
    return isSame
      ? edits
      : [...edits, { start: base.end, end: generic.end, text: wanted.length > 0 ? `<${wanted.join(", ")}>` : "" }];
  }
  const slots = [component.props, component.state].flatMap((shape) => [...(shape?.members.values() ?? [])]);
  return { kind: "component", node, slots, write };
}

/** A list or a function is worth declaring as one, whatever it holds or takes. */
const isHazy = (type: Model): boolean =>
  model
    .alternatives(type)
    .some(
      (part) => part.kind !== "function" && part.kind !== "array" && part !== model.FUNCTION && model.isVague(part),
    );

/** The first of a class's new fields that has not been taken back writes them all. */
export function fieldChanges(owner: ts.ClassLikeDeclaration, fields: readonly Field[], form: FieldForm): Change[] {
  const isKnown = (slot: Slot, draft: FileDraft): boolean =>
    (slot.type.kind !== "gap" && !isHazy(slot.type)) || (draft.isTrial && !slot.answer);
  const changes = fields.map(({ slot, declaration }): Change => {
    function write(draft: FileDraft): Replacement[] {
      if (!isKnown(slot, draft)) return [];
      if (declaration) {
        if (declaration.type && !draft.isTrial && model.isVague(slot.type)) return [];
        const type =
          slot.optional && !declaration.postfixToken && !draft.isTrial
            ? model.unionOf([slot.type, model.UNDEFINED])
            : slot.type;
        return annotate(
          declaration,
          draft.printer.print(type, indentAt(draft.file.text, declaration.getStart()), slot.name),
        );
      }
      const group = fields.filter(
        (field, at) => !field.declaration && !changes[at]?.dropped && isKnown(field.slot, draft),
      );
      const membersAt = (indent: string): string[] =>
        group.map((field) => draft.printer.member({ ...memberOf(field.slot), isMethod: false }, indent));
      return group[0]?.slot === slot
        ? fieldDeclarations(owner, membersAt, draft.style, form)
        : [insertion(owner.members.pos, "")];
    }
    return { kind: "field", node: slot.at, slots: [slot], write };
  });
  return changes;
}
