// Put into a page only when a popup is first scanned.
import axe from "axe-core";
import { TO_PAGE } from "./api";

Reflect.get(globalThis, TO_PAGE)("receive", [axe]);
