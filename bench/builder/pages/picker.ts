import { startBuilder } from "../../../src/builder/app/start";
import { container, loadCatalogue } from "./page";

startBuilder(container, loadCatalogue());
