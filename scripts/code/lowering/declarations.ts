// What lowering makes of a whole file.
import type { Entry, Func, Node } from './ir.js';

/** The name of the declaration that holds a file's loose statements. */
export const TOP_LEVEL = '(top level)';

export interface Declaration {
  kind: 'function' | 'method' | 'type' | 'variable' | 'field' | 'statements';
  name: string;
  /** The type, object or namespace that it belongs to. */
  owner?: string;
  line: number;
  endLine: number;
  exported: boolean;
  code?: Func;
  type?: Node;
  value?: Node;
  /** The value is computed among the file's loose statements, so its calls are found there. */
  runsAtTopLevel?: true;
  /** A CommonJS export, whose `this` is the module's exports. */
  thisIsModule?: true;
  /** What a type extends, implements or embeds. */
  bases?: Node[];
  /** An interface, or a method with no body. */
  abstract?: true;
  /** Only for the files of a diff. */
  shape?: Shape;
}

export interface Shape {
  text: string;
  signatureHash: string;
  bodyHash: string;
}

export interface Import {
  from: string;
  /** The name in this file: `*` for all of the module's names, empty for none. */
  local: string;
  /** The name in the module. Without it, the module itself. */
  name?: string;
  line: number;
}

export interface LoweredFile {
  declarations: Declaration[];
  imports: Import[];
  /** JavaScript only: what each exported name stands for, and the modules whose names are all passed on. */
  exports: Entry[];
  reexports: string[];
  /** Go only. */
  packageName?: string;
  /** The first line that the grammar could not read. */
  errorLine?: number;
}
