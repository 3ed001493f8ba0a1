import path from 'node:path';
import { InputError, Refusal } from '../../shared/errors.js';
import { readVersioned } from '../../shared/format-version.js';
import { isFile } from '../../shared/is-file.js';
import { bullets, firstLines, oneLine } from '../../shared/markdown.js';
import { placeOf } from '../../shared/place.js';
import { isInside, projectRoot, relativePath } from '../../shared/workspace.js';
import { isDocument, isGenerated, isTestFile, isVendored } from '../../project/file-kinds.js';
import { locateQuote, type Citation } from '../../agents/explorers/api.js';
import { MAP_VERSION, mapSchema, type EventMap } from './format.js';

export const DEFAULT_MAP = 'docs/streaming/instrumentation-map.json';

export interface CheckedMap {
  root: string;
  /** Relative to the root. */
  file: string;
  /** Each place has the line where its quote is now. */
  map: EventMap;
}

export function readMap(cwd: string, typed: string | undefined): CheckedMap {
  const root = projectRoot(cwd);
  const absolute = typed === undefined ? path.join(root, DEFAULT_MAP) : path.resolve(cwd, typed);
  if (!isInside(root, absolute)) throw new InputError(`${typed} is outside this project.`);
  const file = relativePath(root, absolute);
  if (!isFile(absolute)) throw new InputError(`There is no event map at ${file}. /ring:streaming-event-mapping writes one.`);
  const map = readVersioned(absolute, mapSchema, MAP_VERSION, { label: file });

  const problems: string[] = [];
  const locate = (owner: string, citation: Citation): Citation => {
    const place = locateQuote(root, citation);
    const isOwnCode = (name: string): boolean => name !== file && ![isTestFile, isVendored, isGenerated, isDocument].some((is) => is(name));
    if (typeof place !== 'string' && isOwnCode(place.file)) return { ...citation, ...place };
    problems.push(
      `${owner} at ${placeOf(citation)}: ${typeof place === 'string' ? place : 'that is a test, a document, or generated or vendored code'}.`,
    );
    return citation;
  };
  const bootstrap = locate('bootstrap', map.bootstrap);
  const events = map.events.map((event, index) => {
    const { key, subject, payload, sites } = event;
    if (map.events.findIndex((other) => other.key === key) !== index)
      problems.push(`${key} is listed twice. Give one event several sites.`);
    if (!Object.hasOwn(payload, subject)) problems.push(`${key}: its subject "${subject}" is not a field of its payload.`);
    return { ...event, sites: sites.map((site) => locate(key, site)) };
  });
  if (problems.length > 0)
    throw new Refusal(
      `${file} needs fixing:\n${bullets(
        firstLines(
          problems.map((each) => oneLine(each, 300)),
          30,
        ),
      )}`,
    );
  return { root, file, map: { ...map, bootstrap, events } };
}
