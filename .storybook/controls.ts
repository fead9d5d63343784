import { isValidElement } from "react";
import type { Args, StoryContextForEnhancers, StrictArgTypes, StrictInputType } from "storybook/internal/types";
import tables from "virtual:api-tables";
import type { ApiField } from "./api-tables";
import { isResting, STAGE } from "./RestingStage";

type Story = Pick<StoryContextForEnhancers, "title" | "tags" | "initialArgs" | "argTypes">;

/** Their effect shows at the next gesture, not at once. */
const BEHAVIOUR = /^closeOn|[dD]elay$/;

/** The text of a trigger is no prop, but a designer wants to type it. */
export function stageArgsOf(story: Story): Args {
  const trigger: unknown = story.initialArgs.trigger;
  const text = isValidElement<{ children?: unknown }>(trigger) ? trigger.props.children : undefined;
  return isResting(story) && typeof text === "string" ? { triggerText: text } : {};
}

/**
 * A resting story has a control for each arg that is text, a number or a switch.
 * No other arg has one: an element or a function cannot be typed, and a play expects the args that it was written for.
 */
export function controlsOf(story: Story): StrictArgTypes {
  const fields = tables[story.title.split("/").at(-1) ?? ""]?.fields ?? [];
  // Storybook adds the stage's args only after it has asked for the controls.
  const args = { ...story.initialArgs, ...stageArgsOf(story) };
  const names = new Set([...Object.keys(args), ...Object.keys(story.argTypes)]);
  const rows = [...names].map((name): StrictInputType => {
    const own = story.argTypes[name];
    const field = fields.find((each) => each.name === name);
    const row = isResting(story) ? rowFor(name, args[name], field, own) : undefined;
    return row ?? { ...own, name, control: false, table: { disable: true } };
  });
  return Object.fromEntries(rows.map((row) => [row.name, row]));
}

/** `own` is what the story's `argTypes` say, which wins. */
function rowFor(name: string, value: unknown, field?: ApiField, own?: StrictInputType): StrictInputType | undefined {
  const control = own?.control ?? controlFor(name, value, field);
  if (!control || (typeof control === "object" && "disable" in control && control.disable)) return undefined;
  return {
    name,
    description: field?.description,
    options: field?.choices,
    ...(name === "triggerText" && { description: "The text of the trigger.", type: { name: "string" }, target: STAGE }),
    ...own,
    control,
    table: {
      category: BEHAVIOUR.test(name) ? "Behaviour" : "Content and layout",
      // The docs page has the types. Here they would be noise.
      type: { summary: undefined },
      defaultValue: { summary: field?.default },
      ...own?.table,
    },
  };
}

function controlFor(name: string, value: unknown, field: ApiField | undefined): StrictInputType["control"] {
  if (typeof value === "boolean") return { type: "boolean" };
  if (typeof value === "number") {
    // A slider cannot be emptied, or given a number that makes no sense.
    return /delay$/i.test(name) ? { type: "range", min: 0, max: 2000, step: 50 } : { type: "range", min: 0, max: 40 };
  }
  // An accessible name shows nowhere.
  if (typeof value !== "string" || name.startsWith("aria-")) return false;
  return field?.choices ? { type: field.choices.length > 5 ? "select" : "inline-radio" } : { type: "text" };
}
