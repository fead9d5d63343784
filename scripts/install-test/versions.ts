import manifest from "../../package.json";

/** Package names and their versions. */
export type Packages = Record<string, string>;

const ours = (...names: (keyof typeof manifest.devDependencies)[]): Packages =>
  Object.fromEntries(names.map((name) => [name, manifest.devDependencies[name]]));

export const REACT_18: Packages = {
  react: "18.3.1",
  "react-dom": "18.3.1",
  "@types/react": "18.3.33",
  "@types/react-dom": "18.3.7",
};

export const REACT_19: Packages = ours("react", "react-dom", "@types/react", "@types/react-dom");

export const STORYBOOK_8: Packages = ours(
  "storybook",
  "@storybook/react",
  "@storybook/react-vite",
  "@storybook/test",
  "@storybook/experimental-addon-test",
  "vite",
  "vitest",
  "@vitest/browser",
  "playwright",
  "typescript",
);

export const STORYBOOK_9: Packages = {
  storybook: "9.1.22",
  "@storybook/react-vite": "9.1.22",
  "@storybook/addon-vitest": "9.1.22",
  ...ours("vite", "vitest", "@vitest/browser", "playwright", "typescript"),
};

const laterStorybook = (version: string): Packages => ({
  storybook: version,
  "@storybook/react-vite": version,
  "@storybook/addon-vitest": version,
  vite: "8.4.5",
  vitest: "4.1.12",
  "@vitest/browser-playwright": "4.1.12",
  ...ours("playwright", "typescript"),
});

// The Vitest addon has no 10.6.10 in the registry.
export const STORYBOOK_10: Packages = { ...laterStorybook("10.6.10"), "@storybook/addon-vitest": "10.6.9" };
// The webpack framework has nothing later in the registry.
export const WEBPACK_STORYBOOK_10: Packages = {
  storybook: "10.6.7",
  "@storybook/react-webpack5": "10.6.7",
  "@storybook/addon-webpack5-compiler-swc": "4.0.3",
  ...ours("typescript"),
};
export const VUE_STORYBOOK_9: Packages = {
  storybook: "9.1.22",
  "@storybook/vue3-vite": "9.1.22",
  "@vitejs/plugin-vue": "5.2.4",
  vue: "3.5.48",
  ...ours("vite"),
};

export const OTHER_POPUPS: Packages = ours("radix-ui");
export const STORYBOOK_11: Packages = laterStorybook("11.0.5");

export const LEGACY: Packages = { typescript: "5.9.3", react: "17.0.2", "@types/react": "17.0.95" };

export const NEXT: Packages = { next: "16.5.3", ...ours("react", "react-dom") };
export const PNPM: Packages = { pnpm: "10.34.10" };

export const PLAYWRIGHT: Packages = { "playwright-core": "1.64.1" };

export const NODE_LTS = "26";
