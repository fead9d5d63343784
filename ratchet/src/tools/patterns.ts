import picomatch from "picomatch";

const GLOB_ENDING = /\.(?:\{([^{}]*)\}|[@+?]?\(([^()]*)\)|(js)\?\(x\)|(jsx?))$/;

export const globMatcher = (glob: string): picomatch.Matcher =>
  picomatch(glob.replace(/^(?:<rootDir>|\.)\//, ""), { dot: true, basename: !glob.includes("/") });

/** A glob for JavaScript that takes in TypeScript too. */
export function widenedGlob(glob: string): string {
  return glob.replace(GLOB_ENDING, (_, braces?: string, group?: string, both?: string, one?: string) => {
    const old = both ? ["js", "jsx"] : (braces ?? group ?? one ?? "").split(/[,|]/);
    return `.{${[...new Set([...old, "ts", "tsx"])].join(",")}}`;
  });
}

/** The same for the source of a regular expression. */
export function widenedRegExp(source: string): string {
  const inGroup = source.replace(/(\([^()]*\bjsx?\b[^()]*)\)(?=\$?$)/, "$1|tsx?)");
  return inGroup !== source
    ? inGroup
    : source.replace(/(m\?|\[[cm]+\]\?)?(?:jsx?\??|js\[x\]\?|js\(x\)\?)(?=\$?$)/, "$1[jt]sx?");
}

/** A broken pattern matches nothing. */
export function regExpMatcher(source: string): (file: string) => boolean {
  try {
    const pattern = new RegExp(source);
    return (file) => pattern.test(file);
  } catch {
    return () => false;
  }
}
