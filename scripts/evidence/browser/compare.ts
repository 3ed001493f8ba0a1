import { isAccessibility, type Fault } from './format.js';

/** Numbers and hashes differ from one load to the next. A request's status stays. */
export function steady(text = ''): string {
  return text.replace(/\(\d{3}\)$|[\da-f-]{8,}|\d+|(?<=-)[\w-]{8}(?=\.(js|css))/gi, (part) => (/^\(|^[a-f-]+$/i.test(part) ? part : '#'));
}

/**
 * The faults of `after` that `before` lacks. An element is the same if its markup or its selector is, so moving or rewording
 * one does not make its old violation new. Each old violation excuses one element only.
 */
export function newFaults(before: Fault[], after: Fault[]): Fault[] {
  const isOld = (fault: Fault, old: Fault): boolean =>
    old.kind === fault.kind &&
    steady(old.text) === steady(fault.text) &&
    (!isAccessibility(fault) || (fault.viewports ?? []).every((viewport) => old.viewports?.includes(viewport)));
  const unused = new Set(before);
  const unmatched = (faults: Fault[], key: 'html' | 'element'): Fault[] =>
    faults.filter((fault) => {
      const twin = [...unused].find((old) => isOld(fault, old) && steady(old[key]) === steady(fault[key]));
      if (twin && isAccessibility(twin)) unused.delete(twin);
      return !twin;
    });
  return unmatched(unmatched(after, 'html'), 'element');
}
