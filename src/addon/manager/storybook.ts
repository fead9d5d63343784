// The manager's only imports from Storybook. After version 8 they are "storybook/manager-api" and "storybook/theming".
export * as managerApi from "storybook/internal/manager-api";
export {
  addons,
  types,
  useGlobals,
  useStorybookApi,
  useStorybookState,
  type API,
} from "storybook/internal/manager-api";
export { useTheme } from "storybook/internal/theming";
