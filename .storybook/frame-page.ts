/** The page that runs one example, from the project's root and from the Storybook's. */
export const FRAME_PAGE = "stories/docs/frame/example.html";
