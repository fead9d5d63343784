/** Storybook has this type from version 9 on. The package's types use that one: see scripts/build/later-addon-type.d.ts. */
export interface PreviewAddon<Types> {
  types?: Types;
}
