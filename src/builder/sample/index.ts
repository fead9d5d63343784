export { generateCatalogue, SAMPLE, sampleCatalogue, type GeneratorOptions } from "./generate";
export { seeded, type Random } from "./random";
export { randomBuild } from "./random-build";
export { named, showcaseBuild } from "./builds";
