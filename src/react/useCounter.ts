import { useId, useInsertionEffect, useState, type Ref } from "react";
import type { PopupKind, Ttl } from "../ttl";
import { useCommitEffect, useParent } from "./context";
import { PopupController, type ControllerOptions, type Snapshot } from "./controller";
import { attachRef } from "./refs";
import type { PopupProps, TtlHandle } from "./types";
import { useMembership } from "./useMembership";

const DEFAULTS: ControllerOptions = {};

/**
 * Registers a popup. It returns the controller, for handlers and effects, and the values to render from: whether it
 * is open, whether it has a surface to render at all, and its ttl.
 * A page may mount thousands of closed popups, so every hook here has to earn its place.
 */
export function useCounter(
  props: PopupProps,
  ref: Ref<TtlHandle> | undefined,
  kind: PopupKind,
  defaultName: string,
  options: ControllerOptions = DEFAULTS,
): [popup: PopupController, open: boolean, hasOpened: boolean, ttl: Ttl] {
  const name = props.ttlName ?? defaultName;
  const parent = useParent(name);
  const id = useId();
  const [snapshot, publish] = useState(() => new PopupController(id, kind, parent, name, props, options).snapshot);
  const { popup } = snapshot;

  useInsertionEffect(() => popup.update(props, name, publish));
  useMembership(popup);
  useCommitEffect(() => popup.hearOwner());
  useCommitEffect(() => (ref ? attachRef(ref, popup.handle) : undefined), [ref, popup]);

  const ttl = ttlToShow(props.open, snapshot);
  const open = ttl > 0;
  return [popup, open, open || snapshot.hasOpened, ttl];
}

/** A new `open` prop shows at once, so the content is there when the owner's effects run. The store hears it next. */
function ttlToShow(open: boolean | undefined, { heard, ttl }: Snapshot): Ttl {
  const isNews = open !== undefined && open !== heard;
  if (!isNews) return ttl;
  if (open) return ttl > 0 ? ttl : 2;
  return ttl > 0 ? 0 : ttl;
}
