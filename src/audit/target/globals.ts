import { UsageError } from "../errors";

const NAME = /^[\w -]+(\.[\w -]+|\[\d*\])*$/;
/** What Storybook takes from a link. It drops any other value, and says so only in the browser's console. */
const VALUE = /^([\w +-]*|-?\d+\.\d+|!(true|false|null|undefined)|!(hex|rgba?|hsla?|date)\([\w,.%:+ -]+\))$/;

/** The names in globals that are written as in a link, such as "theme:dark;locale:fr". */
export function namesOfGlobals(globals = ""): string[] {
  return globals
    .split(";")
    .filter(Boolean)
    .map((pair) => {
      const [, name = "", value = ""] = /^([^:]*):(.*)$/.exec(pair) ?? [];
      if (!NAME.test(name))
        throw new UsageError(`"${pair}" is not a global as a link gives one. Write name:value, such as theme:dark.`);
      if (!VALUE.test(value))
        throw new UsageError(
          `Storybook would drop the global "${pair}": a value in a link may hold only letters, digits, spaces, _ and -.`,
        );
      return name.replace(/[.[].*/, "");
    });
}
