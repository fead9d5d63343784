// Under Vitest, what Storybook and React read as they load.

// The renderer takes the options in main.ts from this global, which nothing else sets here.
Object.assign(globalThis, { FRAMEWORK_OPTIONS: { strictMode: true } });

// There is no Interactions panel to record calls for, and its log would grow with every story on the page.
history.replaceState(null, "", `${location.href}&instrument=false`);

// With these, React labels every element and render for the browser's developer tools. A headless run has none.
Object.assign(console, { createTask: undefined, timeStamp: undefined });
