import { namesOfGlobals } from "../audit/target/globals";

/** One set of globals, and what the report calls it. */
export interface Theme {
  name: string;
  globals: string;
}

export function themesOf(list: string | undefined, sets: string[] = [""]): Theme[] {
  const names = [...new Set(list?.split(",").map((name) => name.trim()) ?? [""])];
  const themes = names.flatMap((name) =>
    [...new Set(sets)].map((set, _at, all): Theme => {
      const own = name.includes(":") || !name ? name : `theme:${name}`;
      const label = [name, (all.length > 1 || !name) && set].filter(Boolean).join(", ");
      return { name: label || "default", globals: [own, set].filter(Boolean).join(";") };
    }),
  );
  // Storybook would drop a wrong one, and the story would be shot in its default.
  for (const { globals } of themes) namesOfGlobals(globals);
  return themes;
}
