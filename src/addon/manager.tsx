// Storybook compiles the manager with the classic JSX transform, so each of its files imports React.
import React from "react";
import { CAN_RUN } from "./manager/audit/store";
import { addWidget } from "./manager/audit/Widget";
import { Panel } from "./manager/Panel";
import { keepRecording } from "./manager/recordings";
import { addons, types } from "./manager/storybook";
import { Tools } from "./manager/Tools";
import { ADDON_ID, EVENTS, PANEL_ID, PARAMETER } from "./messages";

addons.register(ADDON_ID, (api) => {
  api.on(EVENTS.recording, keepRecording);
  if (CAN_RUN) addWidget(api);
  addons.add(PANEL_ID, {
    type: types.PANEL,
    title: "ttl",
    paramKey: PARAMETER,
    match: ({ viewMode }) => viewMode === "story",
    render: ({ active }) => (active ? <Panel /> : null),
  });
  addons.add(`${ADDON_ID}/tools`, {
    type: types.TOOL,
    title: "ttl",
    paramKey: PARAMETER,
    match: ({ viewMode, tabId }) => viewMode === "story" && !tabId,
    render: () => <Tools />,
  });
});
