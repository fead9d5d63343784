export { inputCommands } from "../src/testing/commands";
