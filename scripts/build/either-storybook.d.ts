// Stands in for the types of src/testing/storybook-test.ts in the package, where only one of these two resolves.
// The other is `any`, whose keys are all strings.
import type * as earlier from "@storybook/test";
import type * as later from "storybook/test";

type Test = string extends keyof typeof later ? typeof earlier : typeof later;

export declare const queries: Test["queries"];
export declare const within: Test["within"];
