// A report as one HTML file. It runs no script and loads nothing.
import { createHash } from 'node:crypto';
import { Html, html, type Content } from './html.js';
import { STYLE } from './style.js';

export interface Page {
  title: string;
  header: Html;
  /** `name` is one word, for the link and its anchor. A section with no body is left out. */
  sections: { name: string; title: string; body: Content }[];
  footer: string;
}

export function renderPage(page: Page): string {
  const sections = page.sections.filter(({ body }) => body);
  const styleHash = createHash('sha256').update(STYLE).digest('base64');
  const policy = `default-src 'none'; img-src data:; style-src 'sha256-${styleHash}'; base-uri 'none'; form-action 'none'`;
  return html`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="${policy}">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>${page.title}</title>
      <style>${new Html(STYLE)}</style>
    </head>
    <body>
      ${page.header}
      <nav aria-label="Sections">${sections.map(({ name }) => html`<a href="#${name.toLowerCase()}">${name}</a>`)}</nav>
      <main>${sections.map(({ name, title, body }) => html`<section id="${name.toLowerCase()}"><h2>${title}</h2>${body}</section>`)}</main>
      <footer class="note">${page.footer}</footer>
    </body>
    </html>`.markup;
}
