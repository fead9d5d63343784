import { entriesOf, followsScheme, SCHEMES, tokenOf, type Theme, type TokenName } from "./tokens";

interface Place {
  selectors: string[];
  media: string[];
}

type Declaration = [TokenName, string];

/** The theme as a stylesheet. The workbench shows it through this very text. */
export function cssOf(theme: Theme): string {
  const isShared = ([name]: Declaration): boolean => !followsScheme(name) && theme.light[name] === theme.dark[name];
  const shared = rulesOf({ selectors: [":root"], media: [] }, entriesOf(theme.light).filter(isShared));
  const apart = SCHEMES.flatMap((scheme) => {
    const own = entriesOf(theme[scheme]).filter((each) => !isShared(each));
    return [
      ...rulesOf({ selectors: [`[data-ttl-theme="${scheme}"]`], media: [] }, own),
      ...rulesOf({ selectors: [":root:not([data-ttl-theme])"], media: [`(prefers-color-scheme: ${scheme})`] }, own),
    ];
  });
  return [...shared, ...apart].join("\n");
}

/** A plain override would also undo the compact density, the larger targets for touch, and reduced motion. */
function rulesOf({ selectors, media }: Place, declarations: Declaration[]): string[] {
  const sizes = declarations.filter(([name]) => tokenOf(name).byDensity);
  const times = declarations.filter(([name]) => tokenOf(name).type === "duration");
  const others = declarations.filter((each) => !sizes.includes(each) && !times.includes(each));
  const forTouch = sizes.flatMap(([name, value]): Declaration[] => {
    const { onTouch } = tokenOf(name);
    return onTouch ? [[name, `max(${value}, ${onTouch})`]] : [];
  });
  const comfortable = selectors.flatMap((selector) => [
    `${selector}:not([data-ttl-density="compact"])`,
    `${selector} [data-ttl-density="comfortable"]`,
  ]);
  const moving = selectors.map((selector) => `${selector}:not([data-ttl-motion="reduced"])`);
  return [
    ruleOf({ selectors, media }, others),
    ruleOf({ selectors: comfortable, media }, sizes),
    ruleOf({ selectors: comfortable, media: [...media, "(pointer: coarse)"] }, forTouch),
    ruleOf({ selectors: moving, media: [...media, "(prefers-reduced-motion: no-preference)"] }, times),
  ].filter(Boolean);
}

function ruleOf({ selectors, media }: Place, declarations: Declaration[]): string {
  if (declarations.length === 0) return "";
  const block = (head: string, body: string): string => `${head} {\n${body.replace(/^(?=.)/gm, "  ")}}\n`;
  const rule = block(selectors.join(",\n"), declarations.map(([name, value]) => `${name}: ${value};\n`).join(""));
  return media.length > 0 ? block(`@media ${media.join(" and ")}`, rule) : rule;
}
