/** `globalThis`, where the `HOOKS` are. */
export const hooks = globalThis as unknown as Record<symbol, ((step?: string) => unknown) | undefined>;

/** Adds to a hook that others may use too, before or after the addon has loaded. */
export function addHook(key: string, hook: () => Promise<void> | undefined): void {
  const earlier = hooks[Symbol.for(key)];
  hooks[Symbol.for(key)] = async () => {
    await earlier?.();
    await hook();
  };
}
