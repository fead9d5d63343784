import type { ReactNode } from "react";
import { isApple, modifiersOf, parseHotkey } from "../../dom/hotkey";

const APPLE_SIGNS: Record<string, string> = { Meta: "⌘", Control: "⌃", Alt: "⌥", Shift: "⇧" };

/** A shortcut's keys, as they are marked on this system's keyboard. */
export function Shortcut({ text, view }: { text: string; view: Window }): ReactNode {
  const hotkey = parseHotkey(text, "CommandPalette");
  const key = hotkey.key.charAt(0).toUpperCase() + hotkey.key.slice(1);
  const signs = isApple(view) ? APPLE_SIGNS : { Control: "Ctrl" };
  return (
    <span className="ttl-item-hint">
      <span className="ttl-shortcut" dir="ltr">
        {[...modifiersOf(hotkey, view), key].map((name) => (
          <kbd key={name}>{(signs as Record<string, string>)[name] ?? name}</kbd>
        ))}
      </span>
    </span>
  );
}
