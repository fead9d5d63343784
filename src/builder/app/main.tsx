import { defaultCatalogue } from "./default-catalogue";
import { startBuilder } from "./start";

startBuilder(document.getElementById("root") as HTMLElement, defaultCatalogue());
