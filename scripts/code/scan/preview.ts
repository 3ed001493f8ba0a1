import { firstLines } from '../../shared/markdown.js';

/** As much of a report's list as the console shows. */
export function preview(lines: string[], most = 8): string[] {
  return firstLines(lines, most, 'in the report');
}
