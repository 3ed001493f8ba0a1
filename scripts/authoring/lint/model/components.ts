// Which files the client loads from a plugin, and under which names.
import path from 'node:path';
import { isRecord } from '../../../shared/validate.js';
import type { Frontmatter } from './frontmatter.js';
import { textField } from './json.js';
import { below, contains, isMarkdown, stem } from './paths.js';
import { declaredPaths } from './plugins.js';
import type { Component, Kind, Plugin } from './types.js';

export interface Placement {
  kind: Kind;
  file: string;
  /** The subfolders of `commands` or `agents`, which become part of the name. */
  folders: string[];
}

/** `files` are the Markdown files in the plugin's folder. */
export function placeComponents(plugin: Plugin, files: string[]): Placement[] {
  const skills = skillFolders(plugin).flatMap((dir) => {
    const within = files.filter((file) => contains(dir, file));
    const own = within.filter((file) => below(dir, file) === 'SKILL.md');
    return own.length > 0 && plugin.type !== 'project' ? own : within.filter((file) => /^[^/]+\/SKILL\.md$/.test(below(dir, file)));
  });
  const rootSkill = skills.length === 0 ? files.filter((file) => below(plugin.dir, file) === 'SKILL.md') : [];
  const placements = [
    ...[...skills, ...rootSkill].map((file): Placement => ({ kind: 'skill', file, folders: [] })),
    ...withoutSkillResources(placeFlat(plugin, 'command', files)),
    ...placeFlat(plugin, 'agent', files),
  ];
  return [...new Map(placements.map((placement) => [placement.file, placement])).values()];
}

export function skillFolders(plugin: Plugin): string[] {
  const declared = declaredPaths(plugin, 'skills').map(({ file }) => file);
  const replacesDefault = declared.length > 0 && plugin.dir === plugin.marketplace?.dir;
  return replacesDefault ? declared : [path.join(plugin.dir, 'skills'), ...declared];
}

function placeFlat(plugin: Plugin, kind: 'command' | 'agent', files: string[]): Placement[] {
  const declared = declaredPaths(plugin, `${kind}s`).map(({ file }) => file);
  // An entry adds to what the manifest, or the default folder, provides.
  const declaration = plugin.manifest ?? plugin.entry;
  const value = declaration?.data[`${kind}s`];
  const places = value === undefined || isRecord(value) ? [path.join(plugin.dir, `${kind}s`), ...declared] : declared;
  return places.flatMap((place) =>
    files
      .filter((file) => contains(place, file) && isMarkdown(file))
      .map((file) => ({ kind, file, folders: below(place, file).split('/').slice(0, -1) })),
  );
}

/** A folder of `commands` that has a SKILL.md is one skill. */
function withoutSkillResources(commands: Placement[]): Placement[] {
  const isSkill = ({ file }: Placement): boolean => path.basename(file) === 'SKILL.md';
  const folders = commands.filter(isSkill).map(({ file }) => path.dirname(file));
  return commands.flatMap((command): Placement[] => {
    if (isSkill(command)) return [{ ...command, kind: 'skill', folders: command.folders.slice(0, -1) }];
    return folders.some((dir) => contains(dir, command.file)) ? [] : [command];
  });
}

export function namesOf({ kind, file, folders }: Placement, plugin: Plugin, frontmatter: Frontmatter): Component['names'] {
  const declared = textField(frontmatter, 'name');
  const fromPath = kind === 'skill' ? path.basename(path.dirname(file)) : stem(file);
  const inFolders = (name: string): string => [...folders, name].join(':');
  if (kind === 'agent') return [plugin.type === 'project' ? (declared ?? fromPath) : inFolders(declared ?? fromPath)];
  const alias = declared?.startsWith(`${plugin.namespace}:`) ? declared.slice(plugin.namespace.length + 1) : declared;
  const hasAlias = alias !== undefined && alias !== fromPath && !/\s/.test(alias) && plugin.type !== 'project';
  return hasAlias ? [inFolders(fromPath), alias] : [inFolders(fromPath)];
}

export function fullName({ plugin, names: [name] }: Component): string {
  return plugin.type === 'plugin' ? `${plugin.namespace}:${name}` : name;
}
