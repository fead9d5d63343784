import { useEffect, useMemo, type ReactNode } from "react";
import type { Stop } from "../../dom/events";
import { parseHotkey } from "../../dom/hotkey";
import { useCommitEffect, useParent } from "../../react/context";
import { useQueue } from "../parts/queue";
import type { LayerProps, OpenChangeDetails } from "../types";
import { DEFAULTS, type Region, type ToastPosition } from "./region";
import { QueuedToastView } from "./Toast";
import { close, mounted, toasts, type QueuedToast, type ToastOptions } from "./toast-queue";
import { useRegion } from "./useRegion";

export interface ToasterProps extends LayerProps {
  /**
   * The edge of the screen that toasts stack at, and their place along it. Start and end follow the text direction.
   * @default "bottom-end"
   */
  position?: ToastPosition | undefined;
  /**
   * How many are shown at once. The rest wait their turn, and their time has not started.
   * @default 3
   */
  limit?: number | undefined;
  /**
   * The key that takes the focus to the newest toast and back, such as "Alt+T", or `null` for none.
   * @default "F8"
   */
  hotkey?: string | null | undefined;
  /**
   * The accessible name of the region. The hotkey is added to it.
   * @default "Notifications"
   */
  label?: string | undefined;
  /** Added to the region that the toasts stack in. */
  className?: string | undefined;
  /** The options that every toast from `toast()` starts from. */
  toastOptions?: Omit<ToastOptions, "id"> | undefined;
}

function hold(region: Region): Stop {
  return region.hold();
}

/** Shows what `toast()` queues, and settles where all toasts go. Render one inside `TtlRoot`. */
export function Toaster(props: ToasterProps): ReactNode {
  const { position = DEFAULTS.position, limit = 3, hotkey = "F8", label = "Notifications", className } = props;
  const { container, isolateEvents, toastOptions } = props;
  if (!/^(top|bottom)(-start|-end)?$/.test(position))
    throw new TypeError(
      `Toaster: position "${position}" does not exist. Give top or bottom, alone or with -start or -end.`,
    );
  const keys = useMemo(() => (hotkey ? parseHotkey(hotkey, "Toaster") : undefined), [hotkey]);
  const parent = useParent("Toaster");
  const [home, marker] = useRegion({ parent, props }, hold);
  const entries = useQueue(toasts);

  useEffect(() => {
    home?.region.configure({ position, hotkey: keys, label: hotkey ? `${label} (${hotkey})` : label, className });
    return () => home?.region.configure(DEFAULTS);
  }, [home, position, keys, hotkey, label, className]);

  // A limit below 1, or one that is no number, must not hide every toast.
  const room = limit >= 1 ? limit : 1;
  const due = entries.filter(({ isClosed }) => !isClosed).slice(0, room);
  return (
    <>
      {marker}
      {home &&
        entries
          .filter((entry) => (entry.isClosed ? mounted.has(entry.key) : due.includes(entry)))
          .map((entry) => (
            <Queued key={entry.key} entry={entry} defaults={{ container, isolateEvents, ...toastOptions }} />
          ))}
    </>
  );
}

function Queued({ entry, defaults }: { entry: QueuedToast; defaults: ToasterProps["toastOptions"] }): ReactNode {
  const { key, isClosed } = entry;
  const props = { ...defaults, ...entry.props, variant: entry.props.variant ?? defaults?.variant };

  function onOpenChange(open: boolean, details: OpenChangeDetails): void {
    const now = toasts.entries.find((other) => other.key === key);
    // Its action has put another toast in its place, which has yet to be seen.
    if (now && now.props !== entry.props && !now.isClosed) return;
    if (!open) close((other) => other.key === key);
    props.onOpenChange?.(open, details);
  }

  useCommitEffect(() => {
    mounted.add(key);
    return () => void mounted.delete(key);
  }, [key]);

  return (
    <QueuedToastView toast={{ ...props, open: !isClosed, onOpenChange }} round={entry.props} onGone={() => drop(key)} />
  );
}

function drop(key: number): void {
  toasts.set(toasts.entries.filter((entry) => entry.key !== key));
}
