// Under Vitest, what Storybook reads as it loads.

// The renderer takes the options in main.ts from this global, which nothing else sets here.
Object.assign(globalThis, { FRAMEWORK_OPTIONS: { strictMode: true } });

// There is no Interactions panel to record calls for, and its log would grow with every story on the page.
history.replaceState(null, "", `${location.href}&instrument=false`);
