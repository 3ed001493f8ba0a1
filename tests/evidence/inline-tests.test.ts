// Needs: cargo.
import os from 'node:os';
import path from 'node:path';
import { expect, test } from 'vitest';
import { Player, expectDone } from '../support/cycle.js';
import { scratchRepo } from '../support/project.js';

const library = (body: string, old: string, added?: string) => ({
  'src/lib.rs': `pub fn half(n: u8) -> u8 {\n    ${body}\n}\n\n#[cfg(test)]\nmod tests {\n    use super::*;\n\n    #[test]\n    fn old() {\n        ${old}\n    }\n${
    added === undefined ? '' : `\n    #[test]\n    fn rounds_up() {\n        ${added}\n    }\n`
  }}\n`,
});

test('tests inside a Rust source file are tried on the old code, and the old ones on the new', async () => {
  const [old, added] = ['assert_eq!(half(1), 0);', 'assert_eq!(half(3), 2);'];
  const crate = {
    'Cargo.toml': '[package]\nname = "half"\nversion = "0.1.0"\n[lib]\ndoctest = false\n',
    '.gitignore': 'target\nCargo.lock\n',
  };
  const env = { RUSTUP_HOME: process.env.RUSTUP_HOME ?? path.join(os.homedir(), '.rustup'), CARGO_NET_OFFLINE: 'true' };
  const player = new Player(scratchRepo({ ...crate, ...library('n / 2', old) }), 'gate', { env });
  expectDone(await player.run('start', 'implementation', '--criterion', 'half(3) is 2'));
  expectDone(await player.work(library('n / 2', old, added)));
  expect((await player.work(library('(n + 1) / 2', '', ''))).stdout).toMatch(
    /pass on the old code too[^]*Behaviour has changed.*tests::old/,
  );
  expectDone(await player.work(library('(n + 1) / 2', '', added), { changed_tests: [{ test: 'old', reason: 'It rounded down.' }] }));
  expect(player.unit.test_checks?.without_change).toMatchObject({ failed: ['src/lib.rs > tests::rounds_up'], not_loaded: [] });
});
