import { isRecord } from '../../../shared/validate.js';
import { oncePer } from '../caches.js';
import { itemsOf, type DataPath, type Located } from './json.js';
import type { Plugin, Workspace } from './types.js';

/** A map from event names to hooks, wherever it is declared. */
export interface HookTable {
  owner: Located;
  path: DataPath;
  events: Record<string, unknown>;
  plugin: Plugin;
}

export interface HookGroup extends Omit<HookTable, 'events'> {
  event: string;
  group: Record<string, unknown>;
}

export interface HookCommand {
  owner: Located;
  /** The path of the `command` field. */
  path: DataPath;
  command: string;
  /** Set for the form that runs with no shell. */
  args?: unknown[];
  plugin: Plugin;
}

export const hookTables = oncePer(({ manifests, plugins, parsed }: Workspace): HookTable[] => {
  const owners = [
    ...manifests.flatMap(({ json, type, plugin }) =>
      plugin && (type === 'hooks' || type === 'settings') ? [{ owner: json, plugin }] : [],
    ),
    ...plugins.flatMap((plugin) => plugin.declarations.map((owner) => ({ owner, plugin }))),
    ...parsed
      .filter(({ kind, plugin }) => kind !== 'agent' || plugin.type !== 'plugin')
      .map(({ doc, plugin }) => ({ owner: doc.frontmatter, plugin })),
  ];
  return owners.flatMap(({ owner, plugin }) =>
    itemsOf(owner.data.hooks, ['hooks']).flatMap(({ value, path }) => (isRecord(value) ? [{ owner, path, events: value, plugin }] : [])),
  );
});

/** Each matcher with its hooks. */
export function hookGroups(workspace: Workspace): HookGroup[] {
  return hookTables(workspace).flatMap(({ owner, path, events, plugin }) =>
    Object.entries(events).flatMap(([event, groups]) =>
      itemsOf(groups, [...path, event]).flatMap(({ value: group, path: at }) =>
        isRecord(group) ? [{ owner, path: at, event, group, plugin }] : [],
      ),
    ),
  );
}

export function hookCommands(workspace: Workspace): HookCommand[] {
  return hookGroups(workspace).flatMap(({ owner, path, group, plugin }) =>
    itemsOf(group.hooks, [...path, 'hooks']).flatMap(({ value: hook, path: at }) => {
      if (!isRecord(hook) || typeof hook.command !== 'string') return [];
      return [{ owner, path: [...at, 'command'], command: hook.command, args: Array.isArray(hook.args) ? hook.args : undefined, plugin }];
    }),
  );
}
