import source from "../../src/styles/tokens.css?raw";
import type { Theme, Values } from "./tokens";

/** The tokens of the stylesheet's first rule that has `text` in its selector or its body. */
export function tokensWith(text: string): Values {
  const rule = source.split("}").find((each) => each.includes(text));
  if (rule === undefined) throw new Error(`No rule of tokens.css has ${text}.`);
  return Object.fromEntries([...rule.matchAll(/(--ttl-[\w-]+):\s*([^;]+);/g)].map(([, name, value]) => [name, value]));
}

const shared = { ...tokensWith("--ttl-font:"), ...tokensWith('[data-ttl-density="comfortable"]') };

/** Every token's value before any change. */
export const DEFAULTS: Theme = {
  light: { ...shared, ...tokensWith('[data-ttl-theme="light"]') },
  dark: { ...shared, ...tokensWith('[data-ttl-theme="dark"]') },
};
