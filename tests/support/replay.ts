// Replays an example's cycle in the real client. The orchestrator does only what `ring` prints.
import fs from 'node:fs';
import path from 'node:path';
import { dispatchesIn } from './claude.js';
import { withStandardsTable } from './cycle.js';
import { REPO_ROOT, commitAll, git, scratchDir } from './project.js';
import { reviewerMessage } from './reviewers.js';
import { answerBlock, type Chat, type Script } from './scripted-model.js';

export const EXAMPLE_TASKS = 'docs/pre-dev/quotes/tasks.md';
/** All that a user must allow: the commands that run their tests, and the agents' edits. */
export const CYCLE_PERMISSIONS = ['Bash(ring cycle start *)', 'Bash(ring cycle check)', 'Bash(ring cycle approve)', 'Edit', 'Write'];

export interface Replay {
  root: string;
  /** A model whose orchestrator opens with `command`, and stops when the user is needed or `until` is printed. */
  script(command: string, until?: RegExp): Script;
}

type Show = (command: string, output: string) => void;

/** Does what `ring` prints, until no agent is needed or `until` is printed. */
export async function orchestrate(chat: Chat, first: string, until?: RegExp, show: Show = () => undefined): Promise<string> {
  for (let command = first, steps = 0; steps < 20; steps++) {
    const { text } = await chat.bash(command);
    show(command, text);
    const calls = dispatchesIn(text);
    if (calls.length === 0 || until?.test(text)) return text;
    await chat.tools(calls);
    command = /^Then run `(.+)`\.$/m.exec(text)?.[1] ?? 'ring cycle next';
  }
  throw new Error('The cycle does not end.');
}

export function replayOf(example: string, show?: Show): Replay {
  const source = path.join(REPO_ROOT, 'examples', example);
  const root = scratchDir({ '.gitignore': 'node_modules\n' });
  fs.cpSync(path.join(source, 'project'), root, { recursive: true });
  if (fs.existsSync(path.join(root, 'package.json')))
    fs.symlinkSync(path.join(REPO_ROOT, 'node_modules'), path.join(root, 'node_modules'), 'junction');
  git(root, 'init', '-q');
  commitAll(root, 'Start');
  const turns = fs.readdirSync(path.join(source, 'replay')).sort();

  async function playAgent(chat: Chat, briefId: string): Promise<string> {
    const turn = turns.shift() ?? 'none';
    if (!new RegExp(`^# \\S+, gate \\d ${turn.replace(/^\d+-/, '')}$`, 'm').test(chat.prompt))
      throw new Error(`The brief is not for ${turn}.`);
    const dir = path.join(source, 'replay', turn);
    const files = fs
      .readdirSync(dir, { recursive: true, encoding: 'utf8' })
      .filter((file) => file !== 'answer.json' && fs.statSync(path.join(dir, file)).isFile());
    for (const file of files) {
      const file_path = path.join(root, file);
      if (fs.existsSync(file_path)) await chat.tool('Read', { file_path });
      const { isError, text } = await chat.tool('Write', { file_path, content: fs.readFileSync(path.join(dir, file), 'utf8') });
      if (isError) throw new Error(text);
    }
    return answerBlock(withStandardsTable(root, briefId, JSON.parse(fs.readFileSync(path.join(dir, 'answer.json'), 'utf8'))));
  }

  return {
    root,
    script: (command, until) => (chat) => {
      if (!chat.brief) return orchestrate(chat, command, until, show);
      return chat.brief.agent.endsWith('-reviewer') ? reviewerMessage(root, chat.brief.id) : playAgent(chat, chat.brief.id);
    },
  };
}
