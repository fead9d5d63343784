import { useRef, useState } from "react";
import { useCommitEffect } from "../../react/context";
import type { ListAction } from "../listbox/rows";
import { isPromise, messageOf } from "../parts/promises";

export type Create<Item> = (text: string) => Item | void | PromiseLike<Item | void>;

type Creation = { state: "idle" | "creating" } | { state: "failed"; text: string; error: unknown };

/**
 * The row that makes an option of `text`, if there is such a text, and whether one is being made. A failure is shown in
 * that row, which then tries again.
 */
export function useCreation<Item>(
  text: string | undefined,
  create: Create<Item> | undefined,
  createLabel: (text: string) => string,
  onCreated: (option: Item | void, text: string) => void,
): [row: ListAction | undefined, isCreating: boolean] {
  const [creation, setCreation] = useState<Creation>({ state: "idle" });
  const isCreating = creation.state === "creating";
  // An option that comes late joins the choice as that is by then.
  const latest = useRef(onCreated);
  useCommitEffect(() => {
    latest.current = onCreated;
  });

  if (!text || !create) return [undefined, isCreating];
  const onSelect = async (): Promise<void> => {
    if (isCreating) return;
    try {
      const result = create(text);
      const isLate = isPromise(result);
      if (isLate) setCreation({ state: "creating" });
      // Otherwise at once, or a quick typist's next key would be added to this text.
      const option = isLate ? await result : result;
      setCreation({ state: "idle" });
      latest.current(option, text);
    } catch (error) {
      setCreation({ state: "failed", text, error });
    }
  };
  const hasFailed = creation.state === "failed" && creation.text === text;
  const label = hasFailed ? messageOf(creation.error) : createLabel(text);
  return [{ label, onSelect: () => void onSelect() }, isCreating];
}
