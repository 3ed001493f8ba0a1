// Generated from scripts/audits/refactor/api.ts by `npm run compile`. Do not edit.
export { gapsOf, sectionResults, takeAnswers } from "./answers.js";
export { auditSchema, gapSchema, rowsSchema } from "./formats.js";
export { tasksOf } from "./tasks.js";
