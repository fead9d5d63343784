import { describe, expect, test } from "vitest";
import { weakPairs } from "../.storybook/theme/contrast";
import { codeOf, themeOf } from "../.storybook/theme/keeping";
import { readDesignTokens } from "../.storybook/theme/read-design-tokens";
import { DEFAULTS, tokensWith } from "../.storybook/theme/stylesheet";
import { NO_CHANGES, TOKEN_NAMES, tokenOf } from "../.storybook/theme/tokens";
import { checkedValue, colourIn, computed } from "../.storybook/theme/values";
import { writeDesignTokens } from "../.storybook/theme/write-design-tokens";
import source from "../src/styles/tokens.css?raw";

const inLight = (light) => ({ light, dark: {} });
const read = (file) => readDesignTokens(JSON.stringify(file));

test("the editor has every token of the stylesheet, and knows which follow the density and touch", () => {
  expect(new Set(TOKEN_NAMES)).toEqual(new Set(source.match(/--ttl-[\w-]+(?=:)/g)));
  for (const values of Object.values(DEFAULTS))
    for (const name of TOKEN_NAMES) expect(checkedValue(name, values[name])).toBe(values[name]);
  expect(new Set(TOKEN_NAMES.filter((name) => tokenOf(name).byDensity))).toEqual(
    new Set(Object.keys(tokensWith('"compact"'))),
  );
  expect(Object.fromEntries(TOKEN_NAMES.map((name) => [name, tokenOf(name).onTouch]))).toEqual(
    tokensWith("pointer: coarse"),
  );
});

test.each([
  ["--ttl-radius", " 12 ", "12px"],
  ["--ttl-duration-exit", "90", "90ms"],
  ["--ttl-color-text", "0B7285", "#0B7285"],
  ["--ttl-font", '"Source Sans 3", serif;', '"Source Sans 3", serif'],
])("%s takes %j", (name, typed, kept) => expect(checkedValue(name, typed)).toBe(kept));

test.each([
  ["--ttl-color-text", "red; } body { display: none"],
  ["--ttl-color-text", "red !important"],
  ["--ttl-color-text", "rgb(1 2 3"],
  ["--ttl-color-text", "red /*"],
  ["--ttl-color-text", "currentcolor"],
  ["--ttl-color-text", "var(--x) url(x.png)"],
  ["--ttl-color-text", "inherit"],
  ["--ttl-font", '"Open'],
  ["--ttl-font", ""],
  ["--ttl-radius", "-2px"],
  ["--ttl-radius", "1.2.3px"],
  ["--ttl-shadow", "0 0 1em red"],
  ["--ttl-easing", "cubic-bezier(2, 0, 0, 0)"],
])("%s refuses %j", (name, typed) => expect(() => checkedValue(name, typed)).toThrow(/ is not /));

describe("contrast", () => {
  const weak = (light) =>
    weakPairs(inLight(light), DEFAULTS).map(({ front, back, ratio }) =>
      `${front} ${back} ${ratio}`.replaceAll("--ttl-color-", ""),
    );

  test("the defaults pass", () => expect(weakPairs(NO_CHANGES, DEFAULTS)).toEqual([]));

  test("a yellow accent fails until its text is dark, and then only as text itself", () => {
    expect(weak({ "--ttl-color-accent": "yellow" })).toEqual(["on-accent accent 1.07", "accent surface 1.07"]);
    expect(weak({ "--ttl-color-accent": "yellow", "--ttl-color-on-accent": "#000" })).toEqual(["accent surface 1.07"]);
  });

  test("the line is WCAG's, and a translucent colour counts as it is painted", () => {
    const onWhite = (colour) => weak({ "--ttl-color-page": "#fff", "--ttl-color-muted": colour })[0];
    expect(["#767676", "#777", "rgb(0 0 0 / 0.2)"].map(onWhite)).toEqual([
      undefined,
      "muted surface 4.47",
      "muted surface 1.6",
    ]);
  });
});

describe("Design Tokens", () => {
  const odd = inLight({
    "--ttl-color-accent": "oklch(0.7 0.3 150)",
    "--ttl-color-text": "hsl(200 50% 20% / 0.9)",
    "--ttl-color-page": "transparent",
    "--ttl-shadow": "inset 0 0 0.5rem teal, 1px -2px #0003",
    "--ttl-shadow-large": "none",
    "--ttl-font": `"Zoë's, Font 2", Times New Roman, serif`,
    "--ttl-easing": "ease-out",
    "--ttl-duration-exit": "0.2s",
  });

  test.each([DEFAULTS, odd])("a theme comes back from its file looking the same: %#", (theme) => {
    const back = readDesignTokens(writeDesignTokens(theme));
    const rounded = ({ components, alpha }) => [...components, alpha].map((each) => Math.round(each * 255) + 0);
    function lookOf([name, value]) {
      const { type } = tokenOf(name);
      if (type === "color") return [name, rounded(colourIn("srgb", value))];
      if (type === "shadow") return [name, computed("box-shadow", value === "none" ? "0 0 transparent" : value)];
      return [
        name,
        type === "fontFamily"
          ? computed("font-family", value).replaceAll('"', "")
          : value.replace("ease-out", "cubic-bezier(0, 0, 0.58, 1)"),
      ];
    }
    for (const scheme of ["light", "dark"])
      expect(new Map(Object.entries(back[scheme]).map(lookOf))).toEqual(
        new Map(Object.entries(theme[scheme]).map(lookOf)),
      );
  });

  test("the file has the format's types and shapes", () => {
    const theme = inLight({ "--ttl-color-accent": "#ff000080", "--ttl-radius": "2px", "--ttl-font": '"A B", serif' });
    expect(JSON.parse(writeDesignTokens(theme))).toMatchObject({
      light: {
        "color-accent": {
          $type: "color",
          $value: { colorSpace: "srgb", components: [1, 0, 0], alpha: expect.closeTo(0.5), hex: "#ff0000" },
        },
        radius: { $type: "dimension", $value: { value: 2, unit: "px" } },
        font: { $type: "fontFamily", $value: ["A B", "serif"] },
      },
    });
  });

  test("nested groups, a group's type, aliases and the drafts' values are read", () => {
    const file = {
      brand: { $type: "color", teal: { $value: "#0b7285" }, main: { $value: "{brand.teal}" } },
      light: {
        color: {
          $type: "color",
          accent: { $value: "{brand.main}" },
          text: { $value: { colorSpace: "hsl", components: [200, 50, 20] } },
        },
        radius: { $root: { $value: "4px" }, small: { $value: { value: 2, unit: "px" } } },
        font: { $value: "Source Sans 3" },
        shadow: {
          $value: {
            color: "{brand.teal}",
            offsetX: "0px",
            offsetY: "{light.radius.small}",
            blur: "4px",
            spread: "0px",
          },
        },
      },
    };
    expect(read(file).light).toEqual({
      "--ttl-color-accent": "#0b7285",
      "--ttl-color-text": "hsl(200 50 20)",
      "--ttl-radius": "4px",
      "--ttl-radius-small": "2px",
      "--ttl-font": '"Source Sans 3"',
      "--ttl-shadow": "0px 2px 4px 0px #0b7285",
    });
  });

  test.each([
    [[], "no group called “light” or “dark”"],
    [{ dark: { radios: { $value: "2px" } } }, "dark.radios: There is no token --ttl-radios."],
    [{ light: { radius: "2px" } }, "light.radius: It has no $value."],
    [{ light: { radius: { $type: "color", $value: "#fff" } } }, 'Its $type is "color", and should be "dimension".'],
    [{ light: { radius: { $value: { value: 2, unit: "pt" } } } }, "“2pt” is not a length in px or rem"],
    [{ light: { "color-text": { $value: { components: [1] } } } }, '{"components":[1]} is not a color value.'],
    [{ light: { radius: { $value: "{gone}" } } }, "The alias {gone} names no token."],
    [{ light: { radius: { $value: "{light.radius}" } } }, "leads back to itself"],
  ])("%j is refused", (file, message) => expect(() => read(file)).toThrow(message));
});

test("a link's code holds any text, and one that is cut anywhere is refused", () => {
  const theme = inLight({ "--ttl-font": '"竜 & Zoë?", serif' });
  const code = codeOf(theme);
  expect(code).toMatch(/^[\w-]+$/);
  expect(themeOf(code)).toEqual(theme);
  for (let length = 1; length < code.length; length++)
    expect(() => themeOf(code.slice(0, length))).toThrow("cut short");
});
