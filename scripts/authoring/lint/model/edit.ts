/** Offsets are into the file's text as rules see it: no BOM, and `\n` for every line end. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}
