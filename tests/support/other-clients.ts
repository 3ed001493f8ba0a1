// Runs the pinned Copilot CLI, OpenCode and Codex, each with a scratch HOME and no model but a scripted one on loopback.
import fs from 'node:fs';
import path from 'node:path';
import { REPO_ROOT, cleanEnv, readFile, run, scratchDir, writeFiles, type Run } from './project.js';
import { startModel, type ModelRequest, type Script } from './scripted-model.js';

const PACKAGES = path.join(REPO_ROOT, 'tests/tools/clients/node_modules');
const PLATFORM = `${process.platform}-${process.arch}`;

export type ClientName = 'copilot' | 'opencode' | 'codex';

interface SetUp {
  program: string[];
  /** Points the client at the scripted model, and returns its environment. */
  connect(home: string, url: string): NodeJS.ProcessEnv;
}

const SET_UPS: Record<ClientName, SetUp> = {
  copilot: {
    program: [path.join(PACKAGES, `@github/copilot-${PLATFORM}/copilot`)],
    connect: (_, url) => ({
      COPILOT_OFFLINE: 'true',
      COPILOT_PROVIDER_BASE_URL: url,
      COPILOT_PROVIDER_API_KEY: 'scripted',
      COPILOT_MODEL: 'scripted',
    }),
  },
  opencode: {
    program: [path.join(PACKAGES, `opencode-${PLATFORM}/bin/opencode`)],
    connect(home, baseURL) {
      const provider = { x: { npm: '@ai-sdk/openai-compatible', options: { baseURL, apiKey: 'scripted' }, models: { m: {} } } };
      writeFiles(home, { '.config/opencode/opencode.json': JSON.stringify({ model: 'x/m', provider }) });
      const off = ['AUTOUPDATE', 'MODELS_FETCH', 'DEFAULT_PLUGINS', 'LSP_DOWNLOAD'].map((name) => [`OPENCODE_DISABLE_${name}`, '1']);
      return { ...Object.fromEntries(off), npm_config_offline: 'true' };
    },
  },
  codex: {
    program: [process.execPath, path.join(PACKAGES, '@openai/codex/bin/codex.js')],
    connect(home, url) {
      const file = '.codex/config.toml';
      const provider = `model_provider="x"\n[model_providers.x]\nname="x"\nbase_url=""\nwire_api="responses"\nenv_key="SCRIPTED_KEY"\n`;
      const config = fs.existsSync(path.join(home, file)) ? readFile(home, file) : provider;
      writeFiles(home, { [file]: config.replace(/^base_url.*/m, `base_url="${url}"`) });
      return { SCRIPTED_KEY: 'scripted' };
    },
  },
};

export interface OtherClient {
  home: string;
  /** One call of the client, played to its end. It throws if the client fails. */
  call(cwd: string, args: string[], script?: Script): Promise<Run & { requests: ModelRequest[] }>;
}

export function newOtherClient(
  name: ClientName,
  home = scratchDir({ '.gitconfig': readFile(cleanEnv().HOME ?? '', '.gitconfig') }),
): OtherClient {
  const { program, connect } = SET_UPS[name];
  return {
    home,
    async call(cwd, args, script = () => 'ok') {
      const model = await startModel(script);
      try {
        const result = await run(cwd, [...program, ...args], { env: { HOME: home, ...connect(home, `${model.url}/v1`) } });
        if (result.code !== 0) throw new Error(`${name} ${args.join(' ')} failed:\n${result.output.slice(-2000)}`);
        return Object.assign(result, { requests: model.requests });
      } finally {
        await model.close();
      }
    },
  };
}
