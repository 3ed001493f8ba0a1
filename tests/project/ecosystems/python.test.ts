// Needs: pytest, django, poetry.
import fs from 'node:fs';
import path from 'node:path';
import { vi } from 'vitest';
import { scratchDir } from '../../support/project.js';
import { holdsContract, type Sample } from './contract.js';

// Debian's Python has the packages.
const bin = scratchDir();
for (const name of ['python', 'python3']) fs.symlinkSync('/usr/bin/python3', path.join(bin, name));
vi.stubEnv('PATH', [bin, process.env.PATH].join(path.delimiter));
vi.stubEnv('POETRY_VIRTUALENVS_CREATE', 'false');
vi.stubEnv('POETRY_CACHE_DIR', scratchDir());

const SOURCE = 'def sign(n):\n    if n < 0:\n        return -1\n\n    return 1\n';
const classes = (from: string, base: string): string => `import unittest\nfrom ${from} import ${base} as Base\nfrom sign import sign
class Sign(Base):
    def test_passes(self): self.assertEqual(sign(1), 1)
    def test_fails(self):
        with self.subTest(): self.assertEqual(sign(1), 5)
    def test_throws(self): self.assertEqual(sign(None), 0)
    def test_typo(self): self.assertEqual(sing(1), 1)
    @unittest.skip("later")
    def test_waits(self): pass
class Later(Base):
    def setUp(self): sign(None)
    def test_unready(self): pass\n`;
const FUNCTIONS = `import pytest\nfrom sign import sign
def test_passes(): assert sign(1) == 1
class TestGroup:
    def test_fails(self): assert sign(1) == 5
def test_throws(): assert sign(None) == 0
def test_typo(): assert sing(1) == 1
@pytest.mark.skip
def test_waits(): pass
def test_unready(absent): pass\n`;
const OTHER = 'import unittest\nclass Other(unittest.TestCase):\n    def test_other(self): pass\n';

const sample = (runner: string, tests: string, files: Sample['files']): Sample => ({
  runner,
  files: { 'sign.py': SOURCE, 'tests/test_sign.py': tests, 'tests/test_other.py': OTHER, ...files },
  source: 'sign.py',
  tests: 'tests/test_sign.py',
  broken: ['tests/test_broken.py', 'import absent\n'],
});

holdsContract([
  sample('pytest', FUNCTIONS, {
    'pyproject.toml': '[tool.poetry]\nname = "sign"\nversion = "1"\ndescription = ""\nauthors = []\n',
    'poetry.lock': '',
  }),
  sample('unittest', classes('unittest', 'TestCase'), { 'pyproject.toml': '' }),
  sample('django', classes('django.test', 'SimpleTestCase'), {
    'manage.py':
      'import os\nfrom django.core.management import execute_from_command_line\nos.environ["DJANGO_SETTINGS_MODULE"] = "settings"\nexecute_from_command_line()\n',
    'settings.py': 'SECRET_KEY = "test"\n',
    'tests/__init__.py': '',
  }),
]);
