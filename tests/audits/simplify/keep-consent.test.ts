import { expect, onTestFinished, test, vi } from 'vitest';
import { command } from '../../../scripts/audits/simplify/command.js';
import { namedToKeep } from '../../../scripts/audits/simplify/keep-consent.js';
import { noteUserMessage } from '../../../scripts/agents/user-consent.js';
import { scratchRepo } from '../../support/project.js';
import { START, round, simplify } from './play.js';
import { SERVICE } from './service.js';

test.each([
  ['Keep newCache, it holds the default.', ['newCache']],
  ['keep `Store.Find`, F-002 and F-003 because we need them', ['Store.Find', 'F-002', 'F-003']],
  ['Remove F-001. Keep F-002.', ['F-002']],
  ['Keep F-001, F-002 can go', ['F-001']],
  ['Keep F-001 and remove F-002', ['F-001']],
  ["I don't want to keep F-001", []],
  ['Should we keep F-001?', []],
])('%s', (message, names) => expect(namedToKeep(message)).toEqual(names));

test('a keep needs no prompt only for what the user named in this conversation', async () => {
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv('CLAUDECODE', '1');
  vi.stubEnv('CLAUDE_CODE_SESSION_ID', 's');
  const root = scratchRepo(SERVICE);
  const approved = (target) => command.subcommands.keep.isPreApproved([target, '--reason', 'Ours'], root);
  expect(await approved('mapper.go#toDTO')).toBe(false);
  const { json } = await round(root, await simplify(root, ...START));
  const idOf = (name) => json.review.find((item) => item.name === name).id;
  const verdicts = () => Promise.all([idOf('toDTO'), 'mapper.go#toDTO', idOf('OrderFacade')].map(approved));
  noteUserMessage(root, 'another', 'Keep toDTO.');
  expect(await verdicts()).toEqual([false, false, false]);
  noteUserMessage(root, 's', 'Keep toDTO, a second format is due. Remove OrderFacade.');
  await simplify(root, 'report', '--kill', idOf('OrderFacade'));
  expect(await verdicts()).toEqual([true, true, false]);
});
