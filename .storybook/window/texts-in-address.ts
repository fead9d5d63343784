import { STORY_ARGS_UPDATED, STORY_PREPARED, UPDATE_STORY_ARGS } from "storybook/internal/core-events";
import type { API } from "storybook/internal/manager-api";
import type { Args, StrictArgTypes } from "storybook/internal/types";
import { fromAddressText, toAddressText } from "../address-text";

const PARAMETER = "texts";
/** The only texts that Storybook's own parameter, `args`, can be trusted to bring back. */
const PLAIN = /^[a-z][\w -]*$/i;

interface Story {
  id: string;
  args: Args;
  initialArgs?: Args;
  argTypes?: StrictArgTypes;
}

/** Keeps a control's text in the address although it has punctuation, accents or several lines. */
export function keepTextsInAddress(api: API): void {
  function write({ id, args, initialArgs }: Story): void {
    const texts = Object.entries(args).filter(
      ([name, value]) => typeof value === "string" && value !== initialArgs?.[name] && !PLAIN.test(value),
    );
    const text = texts.length > 0 ? toAddressText({ [id]: Object.fromEntries(texts) }) : "";
    if (text !== (api.getQueryParam(PARAMETER) ?? "")) api.applyQueryParams({ [PARAMETER]: text }, { replace: true });
  }

  api.on(STORY_ARGS_UPDATED, ({ storyId, args }: { storyId: string; args: Args }) => {
    const story = api.getData(storyId);
    if (story?.type === "story") write({ id: storyId, args, initialArgs: story.initialArgs });
  });
  api.on(STORY_PREPARED, (story: Story) => {
    const kept: unknown = Reflect.get(Object(fromAddressText(api.getQueryParam(PARAMETER) ?? "")), story.id);
    const texts = Object.entries(Object(kept) as Args).filter(
      ([name, value]) => typeof value === "string" && hasTextControl(story, name),
    );
    if (texts.length > 0) api.emit(UPDATE_STORY_ARGS, { storyId: story.id, updatedArgs: Object.fromEntries(texts) });
    else write(story);
  });
}

/** A link may set nothing that its reader could not have typed. */
function hasTextControl({ argTypes }: Story, name: string): boolean {
  const control = argTypes?.[name]?.control;
  return typeof control === "object" && control.type === "text";
}
