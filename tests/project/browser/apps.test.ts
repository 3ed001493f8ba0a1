import { expect, test } from 'vitest';
import { appsConcerned, servingOf } from '../../../scripts/project/browser/apps.js';
import { pagesNamedIn, pagesOf } from '../../../scripts/project/browser/pages.js';
import { readProject } from '../../../scripts/project/model.js';
import { scratchDir, scratchRepo } from '../../support/project.js';

const VITE = 'vite --host 127.0.0.1 --port {port} --strictPort';

test.each([
  [{ dev: 'vite --port 3000 --open' }, [VITE]],
  [{ dev: 'node icons.js && vite --host --open', start: 'node server.js' }, ['node icons.js', VITE]],
  [{ dev: 'next dev -p 4000' }, ['next dev --hostname 127.0.0.1 --port {port}']],
  [{ preview: 'vite preview', build: 'vite build' }, ['npm run build', VITE.replace('vite', 'vite preview')]],
  [{ start: 'react-scripts start' }, ['npm run start']],
])('the scripts %j', (scripts, commands) => {
  const { setup, command } = servingOf(scratchDir({ 'package.json': JSON.stringify({ scripts }) }), { dir: '.' });
  expect([...setup, command].map((words) => words.join(' '))).toEqual(commands);
});

test('a change concerns an app through its own files and the packages it uses, and not through tests or a back end', () => {
  const { packages } = readProject(
    scratchRepo({
      'web/package.json': '{"name": "web", "dependencies": {"vue": "3", "vite": "7", "kit": "*"}}',
      'kit/package.json': '{"name": "kit", "scripts": {"test": "node --test"}}',
      'api/package.json': '{"name": "api", "dependencies": {"express": "5"}}',
    }),
  );
  const files = ['web/src/a.css', 'kit/button.js', 'api/main.js', 'web/src/a.test.js', 'web/README.md'];
  expect(files.filter((file) => appsConcerned(packages, undefined, [file]).length > 0)).toEqual(files.slice(0, 2));
  expect(appsConcerned(packages, { dir: 'api/', command: 'x' }, ['api/view.html']).map(({ dir }) => dir)).toEqual(['api']);
});

test('named pages come first, then the changed page, the home page and routes named like the change', () => {
  const routes = ['(shop)/cart', 'about', 'blog', 'help', 'orders/[id]', 'settings', 'team'].map((name) => [`app/${name}/page.tsx`, '']);
  const root = scratchRepo({
    ...Object.fromEntries(routes),
    'src/pages/Card.tsx': '',
    'src/routes.tsx': 'import { Route } from "react-router";\n<Route path="/jobs" /><Route path="/jobs/:id" />',
  });
  const work = { changed: ['app/team/page.tsx', 'ui/SettingsForm.tsx'], text: 'See `/orders/42`.' };
  expect(pagesOf(root, { dir: '.', pages: ['/login'] }, work)).toEqual({
    pages: ['/login', '/orders/42', '/team', '/', '/settings', '/cart', '/about'],
    unopened: ['/blog', '/help', '/jobs'],
  });
  expect(pagesNamedIn('On /a and/or "/#/b", POST /c, /api/d, /e/:id, /src/f.ts, https://g.example/h, (/i.html).')).toEqual([
    '/a',
    '/#/b',
    '/i.html',
  ]);
});
