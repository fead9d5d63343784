// React labels every element and render for the browser's developer tools, with a task and a stack trace.
// A headless run has no such tools. This must run before React's renderer and JSX runtime load.
import React from "react";

Object.assign(console, { createTask: undefined, timeStamp: undefined });

// React takes no more stack traces once it has counted enough of them.
const internals = Reflect.get(React, "__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE") as object;
Object.defineProperty(internals, "recentlyCreatedOwnerStacks", { get: () => Infinity, set() {} });
