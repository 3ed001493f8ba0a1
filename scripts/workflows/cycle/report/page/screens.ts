// Each page that a unit concerned, before and after, with the pictures inside the report.
import fs from 'node:fs';
import path from 'node:path';
import { isFile } from '../../../../shared/is-file.js';
import { count } from '../../../../shared/markdown.js';
import { html, type Content, type Html } from '../../../../shared/page/html.js';
import { badge } from '../../../../shared/page/parts.js';
import { isInside } from '../../../../shared/workspace.js';
import { VIEWPORTS, describeFault, type ComparedPage } from '../../../../evidence/browser/format.js';
import type { CycleReport } from '../data.js';
import { unitLink } from './parts.js';

const MAX_PICTURE_BYTES = 30 * 1024 * 1024;

/** A screenshot in base64. Undefined once it is gone. */
export type ShotReader = (file: string) => string | undefined;

/** The paths come from a state file, which may be someone else's, so only pictures in Ring's own folder are read. */
export function shotReader(root: string): ShotReader {
  return (file) => {
    const whole = path.resolve(root, file);
    const isOurs = file.endsWith('.png') && isFile(whole) && isInside(path.join(fs.realpathSync(root), '.ring'), fs.realpathSync(whole));
    return isOurs ? fs.readFileSync(whole, 'base64') : undefined;
  };
}

export function screens({ units }: CycleReport, readShot: ShotReader): Content {
  let left = MAX_PICTURE_BYTES;
  const picture = (label: string, alt: string, file: string | undefined): Html => {
    const data = file && readShot(file);
    const fits = data && (left -= data.length) > 0;
    const absent = !file ? 'No such page' : data ? `Left out to keep this file small: ${file}` : 'The screenshot is gone';
    return html`<figure><figcaption>${label}</figcaption>${
      fits ? html`<div tabindex="0"><img alt="${alt}" src="data:image/png;base64,${data}"></div>` : html`<p class="note">${absent}</p>`
    }</figure>`;
  };
  const isAlike = ({ before, after }: ComparedPage, viewport: string): boolean => {
    const [was, is] = [before[viewport], after[viewport]].map((file) => file && readShot(file));
    return was !== undefined && was === is;
  };
  const row = (page: ComparedPage, [viewport, { width }]: [string, { width: number }]): Html => {
    const shot = (when: string, shots: Record<string, string>): Html =>
      picture(`${when}: ${viewport}, ${width} px`, `${page.page} at ${viewport} width: ${when.toLowerCase()}`, shots[viewport]);
    const shots = isAlike(page, viewport) ? shot('Before and after', page.after) : [shot('Before', page.before), shot('After', page.after)];
    return html`<div class="shots ${viewport}">${shots}</div>`;
  };
  const cards = units.flatMap((unit, index) =>
    (unit.browser?.pages ?? []).map((page) => {
      const looksAlike = Object.keys(VIEWPORTS).every((viewport) => isAlike(page, viewport));
      return html`<details class="card unit" ${(!looksAlike || page.faults.length > 0) && html`open`}>
        <summary><span class="id">${unit.id}</span> <b>${page.app !== '.' && `${page.app} `}${page.page}</b>
          ${looksAlike ? badge('quiet', 'looks the same') : badge('busy', 'looks different')}
          ${page.faults.length > 0 && badge('bad', count(page.faults.length, 'new fault'))}
          ${page.old > 0 && badge('quiet', count(page.old, 'old fault'))}</summary>
        <div>
          ${page.note && html`<p class="callout warn">This page ${page.note}.</p>`}
          ${page.faults.slice(0, 20).map((fault) => html`<p class="callout bad">${describeFault(page, fault)}</p>`)}
          ${Object.entries(VIEWPORTS).map((viewport) => row(page, viewport))}
          <p class="note">The gates are under ${unitLink(unit, index)}.</p>
        </div>
      </details>`;
    }),
  );
  return cards.length > 0 && cards;
}
