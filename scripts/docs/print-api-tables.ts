// Prints the props tables as JSON, for .storybook/api-plugin.ts.
import { apiTables } from "./api-tables";

console.log(JSON.stringify(apiTables()));
