const said = /* @__PURE__ */ new WeakMap<object, Set<string>>();

/** Tells the developer of a mistake that a popup can work round, once for each popup. Call it only in development. */
export function warn(popup: { name: string }, message: string): void {
  const messages = said.get(popup) ?? new Set();
  if (messages.has(message)) return;
  console.warn(`${popup.name}: ${message}`);
  messages.add(message);
  said.set(popup, messages);
}
