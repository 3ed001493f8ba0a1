// Generated from scripts/authoring/lint/model/hooks.ts by `npm run compile`. Do not edit.
import { isRecord } from "../../../shared/validate.js";
import { oncePer } from "../caches.js";
import { itemsOf } from "./json.js";
export const hookTables = oncePer(({ manifests, plugins, parsed }) => {
  const owners = [
    ...manifests.flatMap(
      ({ json, type, plugin }) => plugin && (type === "hooks" || type === "settings") ? [{ owner: json, plugin }] : []
    ),
    ...plugins.flatMap((plugin) => plugin.declarations.map((owner) => ({ owner, plugin }))),
    ...parsed.filter(({ kind, plugin }) => kind !== "agent" || plugin.type !== "plugin").map(({ doc, plugin }) => ({ owner: doc.frontmatter, plugin }))
  ];
  return owners.flatMap(
    ({ owner, plugin }) => itemsOf(owner.data.hooks, ["hooks"]).flatMap(({ value, path }) => isRecord(value) ? [{ owner, path, events: value, plugin }] : [])
  );
});
export function hookGroups(workspace) {
  return hookTables(workspace).flatMap(
    ({ owner, path, events, plugin }) => Object.entries(events).flatMap(
      ([event, groups]) => itemsOf(groups, [...path, event]).flatMap(
        ({ value: group, path: at }) => isRecord(group) ? [{ owner, path: at, event, group, plugin }] : []
      )
    )
  );
}
export function hookCommands(workspace) {
  return hookGroups(workspace).flatMap(
    ({ owner, path, group, plugin }) => itemsOf(group.hooks, [...path, "hooks"]).flatMap(({ value: hook, path: at }) => {
      if (!isRecord(hook) || typeof hook.command !== "string") return [];
      return [{ owner, path: [...at, "command"], command: hook.command, args: Array.isArray(hook.args) ? hook.args : void 0, plugin }];
    })
  );
}
