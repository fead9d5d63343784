// The kit's only import of Storybook, whose test library has another name from version 9 on.
export { expect, queries, userEvent, within } from "@storybook/test";
