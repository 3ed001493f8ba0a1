// What other subcommands use. It loads third-party packages, so a command.ts imports it on demand.

export { fileOf, type CodeSymbol } from '../analyze/api.js';
export { Codebase } from './abstractions/codebase.js';
export { describeCodebase, scanAbstractions, type AbstractionScan } from './abstractions/scan.js';
export { exportedSurface, publicMembersOf } from './abstractions/surface.js';
export { inTest, isRealUse, type Use } from './abstractions/usage.js';
export { describeDependency, scanDependencies, type Dependency, type DependencyScan } from './dependencies/scan.js';
export type { Cover } from './goleak-cover.js';
export { describeCovers, scanGoroutines, type GoroutineScan } from './goroutines.js';
export { existingFolder, folderOf, pathMatcher } from './paths.js';
export { preview } from './preview.js';
