// Generated from scripts/scan/api.ts by `npm run compile`. Do not edit.
export { Codebase } from "./abstractions/codebase.js";
export { fileOf } from "./abstractions/model.js";
export { describeCodebase, scanAbstractions } from "./abstractions/scan.js";
export { exportedSurface, publicMembersOf } from "./abstractions/surface.js";
export { inTest } from "./abstractions/usage.js";
export { auditTarget, awaitExplorers, currentRun, describeRun, firstLines, isInScope, writePlan } from "./audit-run.js";
export { describeDependency, scanDependencies } from "./dependencies/scan.js";
export { scanGoroutines } from "./goroutines.js";
export { existingFolder, folderOf, groupBy, pathMatcher, placeOf } from "./walk.js";
