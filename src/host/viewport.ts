export interface Size {
  width: number;
  height: number;
}

type Choices = Record<string, { styles?: { width?: string; height?: string } } | undefined>;

interface ViewportParameter {
  /** Until version 8. */
  defaultViewport?: string;
  defaultOrientation?: string;
  viewports?: Choices;
  options?: Choices;
  disable?: boolean;
}

/** Those that Storybook offers to a project which names none. */
const BUILT_IN: Record<string, [width: number, height: number] | undefined> = {
  mobile1: [320, 568],
  mobile2: [414, 896],
  tablet: [834, 1112],
  desktop: [1280, 1024],
};

/** The size that Storybook's manager would give the canvas, from a story's parameter and its global. */
export function viewportOf(parameter: unknown, global: unknown): Size | undefined {
  const { defaultViewport, defaultOrientation, viewports, options, disable } = (parameter ?? {}) as ViewportParameter;
  const chosen = (typeof global === "string" ? { value: global } : (global ?? {})) as {
    value?: string;
    isRotated?: boolean;
  };
  const name = (chosen.value !== "reset" && chosen.value) || defaultViewport;
  if (!name || disable) return undefined;
  const styles = (options?.[name] ?? viewports?.[name])?.styles;
  const pixels = (text = ""): number => Number(/^(\d+)(px)?$/.exec(text)?.[1]);
  const [width, height] = styles
    ? [pixels(styles.width), pixels(styles.height)]
    : (BUILT_IN[name] ?? name.split("-").map(pixels));
  if (!width) return undefined;
  // Its height may be a percentage of the manager's window.
  const size = { width, height: height || 720 };
  return chosen.isRotated || defaultOrientation === "landscape" ? { width: size.height, height: size.width } : size;
}
