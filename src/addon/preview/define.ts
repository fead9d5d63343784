import type { PreviewAddon } from "./addon-type";

/** For `definePreview({ addons })`, which takes an addon as it is or called, as Storybook's own are. */
export type Addon<Parameters> = PreviewAddon<{ parameters: Parameters }> &
  (() => PreviewAddon<{ parameters: Parameters }>);

export function defineAddon<Parameters>(annotations: object): Addon<Parameters> {
  return Object.assign(() => annotations, annotations);
}
