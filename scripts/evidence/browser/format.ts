import { s, type Infer } from '../../shared/schema.js';

export const VIEWPORTS = { phone: { width: 375, height: 667 }, desktop: { width: 1280, height: 800 } } as const;
export type Viewport = keyof typeof VIEWPORTS;

const faultSchema = s.object({
  kind: s.enum(['page', 'console', 'request', 'accessibility']),
  text: s.string(),
  element: s.optional(s.string({ description: 'A CSS selector.' })),
  html: s.optional(s.string()),
  fix: s.optional(s.string()),
  viewports: s.optional(s.array(s.string())),
});
export type Fault = Infer<typeof faultSchema>;

const shots = s.record(s.string(), { description: 'For each viewport, a PNG file, relative to the project root.' });

export const comparedPageSchema = s.object({
  page: s.string(),
  app: s.string(),
  note: s.optional(s.string({ description: 'Why the page was not fully checked.' })),
  faults: s.array(faultSchema, { description: 'Those that the change introduced.' }),
  old: s.integer({ description: 'How many faults were there before.' }),
  ignored: s.integer(),
  before: shots,
  after: shots,
});
export type ComparedPage = Infer<typeof comparedPageSchema>;

export const browserEvidence = {
  tree: s.string(),
  pages: s.array(comparedPageSchema),
  notes: s.array(s.string()),
};
export const browserEvidenceSchema = s.object(browserEvidence);
export type BrowserEvidence = Infer<typeof browserEvidenceSchema>;

export const isAccessibility = ({ kind }: Fault): boolean => kind === 'accessibility';

export function describeFault(
  { page, app }: Pick<ComparedPage, 'page' | 'app'>,
  { kind, text, element, html, fix, viewports }: Fault,
): string {
  const where = `${app === '.' ? '' : `${app} `}${page}${viewports?.length === 1 ? ` at ${viewports[0]} width` : ''}`;
  const what = { page: '', console: 'console error: ', request: 'failed request: ', accessibility: '' }[kind];
  return `${where}: ${what}${text}${element ? `, at \`${element}\`` : ''}${html ? `: ${html}` : ''}${fix ? ` (${fix})` : ''}`;
}
