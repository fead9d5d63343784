import { useId, useState, type Ref } from "react";
import type { PopupKind, Ttl } from "../ttl";
import { useCommitEffect, useParent } from "./context";
import { PopupController, startingTtl } from "./controller";
import { attachRef } from "./refs";
import type { PopupProps, TtlHandle } from "./types";
import { useMembership } from "./useMembership";

/**
 * Registers a popup and returns its controller with whether it is open, and the rendered ttl.
 * A page may mount thousands of closed popups, so every hook here has to earn its place.
 */
export function useController(
  props: PopupProps,
  ref: Ref<TtlHandle> | undefined,
  kind: PopupKind,
  defaultName: string,
): [popup: PopupController, open: boolean, ttl: Ttl] {
  const name = props.ttlName ?? defaultName;
  const parent = useParent(name);
  const id = useId();
  const [ttl, setTtl] = useState(startingTtl(props));
  const [popup] = useState(() => new PopupController(id, kind, parent, name, props, setTtl));

  useMembership(popup);

  useCommitEffect(() => {
    popup.props = props;
    popup.name = name;
    if (props.open !== undefined) popup.store.answer(popup, props.open);
  });

  useCommitEffect(() => (ref ? attachRef(ref, popup.handle) : undefined), [ref, popup]);

  return [popup, ttl > 0, ttl];
}
