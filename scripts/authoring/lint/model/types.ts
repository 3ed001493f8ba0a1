import type { LintConfig } from '../config.js';
import type { Markdown } from '../markdown/document.js';
import type { LintOptions, Profile } from '../types.js';
import type { Frontmatter } from './frontmatter.js';
import type { JsonFile, Located } from './json.js';
import type { Source } from './source.js';
import type { Store } from './store.js';

export type Kind = 'skill' | 'command' | 'agent';

export interface Marketplace {
  dir: string;
  json: JsonFile;
  entries: Located[];
  /** Those whose source is a folder of this marketplace. */
  plugins: Plugin[];
}

export interface Plugin {
  /** `project` is a `.claude` folder. `loose` is a folder of components with neither manifest nor entry. */
  type: 'plugin' | 'project' | 'loose';
  dir: string;
  /** What it is installed as. */
  name: string;
  /** What its components' names start with. Empty in a project. */
  namespace: string;
  manifest?: JsonFile;
  entry?: Located;
  marketplace?: Marketplace;
  /** The manifest and the entry, where there are such. */
  declarations: Located[];
  components: Component[];
}

export interface Component {
  kind: Kind;
  plugin: Plugin;
  doc: Doc;
  /** What it answers to, without the namespace. The first is the main one. */
  names: [string, ...string[]];
}

/** A file whose frontmatter the client reads: a component, an output style, or a rule in `.claude/rules`. */
export interface Headed {
  kind: Kind | 'style' | 'rule';
  doc: Doc;
}

export interface Manifest {
  json: JsonFile;
  type: 'marketplace' | 'plugin' | 'hooks' | 'settings' | 'mcp' | 'project-mcp' | 'lsp';
  plugin?: Plugin;
}

export interface Doc {
  file: string;
  source: Source;
  frontmatter: Frontmatter;
  markdown: Markdown;
  plugin?: Plugin;
  marketplace?: Marketplace;
  /** A model reads it from the installed plugin, unlike a README. */
  isPrompt: boolean;
}

export interface Import {
  at: number;
  written: string;
  file: string;
}

/** CLAUDE.md, AGENTS.md, a rule, or a file that one of those imports. */
export interface MemoryFile {
  doc: Doc;
  /** The fewest imports that lead to it. */
  hops: number;
  imports: Import[];
}

/** One marketplace, plugin or other root. Names resolve across all of it, but only what the user named is reported. */
export interface Workspace extends Store {
  config: LintConfig;
  options: LintOptions;
  profile: Profile;
  marketplaces: Marketplace[];
  plugins: Plugin[];
  /** The Markdown to check: what loads, what that sends the model to read, READMEs, and what the user asked for. */
  docs: Doc[];
  /** All Markdown of the plugins and marketplaces that is in scope, whether or not anything loads it. */
  markdownFiles: string[];
  /** The components to check, each file once. */
  components: Component[];
  /** Those of `components` whose frontmatter the client can read. */
  parsed: Component[];
  headed: Headed[];
  /** By file, in scope or not. */
  memory: Map<string, MemoryFile>;
  /** Every JSON file that the client reads. */
  manifests: Manifest[];
  /** Whether findings in the file are reported. */
  inScope(file: string): boolean;
  isGitIgnored(file: string): boolean;
  /** Whether the client loads the file as a skill, command or agent, in scope or not. */
  isLoaded(file: string): boolean;
  /** Whether a document is loaded, is a README or was asked for, and so is not checked only because another names it. */
  isCheckedForItself: (file: string) => boolean;
  /** Whether it loads, or a file that loads sends the model to it. */
  isReached(file: string): boolean;
  /** Whether it lies in a folder of samples, old copies or copies for other clients. */
  isAside(file: string): boolean;
  docAt(file: string): Doc;
  /** The innermost plugin that holds the file. */
  pluginAt(file: string): Plugin | undefined;
  /** A path for a message. */
  label(file: string): string;
}
