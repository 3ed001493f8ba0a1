// For other audits that account for a list of sections.
export { gapsOf, sectionResults, takeAnswers, type Gap, type SectionResult } from './answers.js';
export { auditSchema, gapSchema, rowsSchema } from './formats.js';
export { tasksOf } from './tasks.js';
