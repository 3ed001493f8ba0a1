import type { LintConfig } from '../config.js';
import type { Markdown } from '../markdown/document.js';
import type { LintOptions, Profile } from '../types.js';
import type { Disk } from './disk.js';
import type { Frontmatter } from './frontmatter.js';
import type { JsonFile, Located } from './json.js';
import type { Source } from './source.js';
import type { Tree } from './walk.js';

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

/** One marketplace, plugin or other root. Names resolve across all of it, but only what the user named is reported. */
export interface Workspace extends Omit<Tree, 'ignored'> {
  root: string;
  /** The top of the repository, or else `root`. */
  top: string;
  disk: Disk;
  config: LintConfig;
  options: LintOptions;
  profile: Profile;
  marketplaces: Marketplace[];
  plugins: Plugin[];
  /** The Markdown to check. */
  docs: Doc[];
  /** The components to check, each file once. */
  components: Component[];
  /** Those of `components` whose frontmatter the client can read. */
  parsed: Component[];
  /** Every JSON file that the client reads. */
  manifests: { json: JsonFile; type: 'marketplace' | 'plugin' | 'hooks' | 'settings' | 'servers'; plugin?: Plugin }[];
  /** Whether findings in the file are reported. */
  inScope(file: string): boolean;
  isGitIgnored(file: string): boolean;
  /** Whether the client loads the file as a skill, command or agent, in scope or not. */
  isLoaded(file: string): boolean;
  sourceAt(file: string): Source;
  jsonAt(file: string): JsonFile;
  docAt(file: string): Doc;
  /** The innermost plugin that holds the file. */
  pluginAt(file: string): Plugin | undefined;
  /** A path for a message. */
  label(file: string): string;
}
