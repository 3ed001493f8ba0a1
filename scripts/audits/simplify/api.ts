// What other subcommands use.
import { isOnList, keptNow } from './keep-list.js';

/** Tells whether the team's keep list settles a declaration. */
export function keptNames(root: string): (name: string, file: string) => boolean {
  const kept = keptNow(root);
  return (name, file) => isOnList(kept, name, file);
}
