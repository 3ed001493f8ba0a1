// Generated from scripts/code/scan/api.ts by `npm run compile`. Do not edit.
export { fileOf } from "../analyze/api.js";
export { Codebase } from "./abstractions/codebase.js";
export { describeCodebase, scanAbstractions } from "./abstractions/scan.js";
export { exportedSurface, publicMembersOf } from "./abstractions/surface.js";
export { inTest, isRealUse } from "./abstractions/usage.js";
export { describeDependency, scanDependencies } from "./dependencies/scan.js";
export { describeCovers, scanGoroutines } from "./goroutines.js";
export { existingFolder, folderOf, pathMatcher } from "./paths.js";
export { preview } from "./preview.js";
