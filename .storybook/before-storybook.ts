// Storybook's renderer reads the options in main.ts from this global as it loads. Under Vitest nothing else sets it.
Object.assign(globalThis, { FRAMEWORK_OPTIONS: { strictMode: true } });
