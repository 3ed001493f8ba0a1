export interface Place {
  file: string;
  /** From 1. */
  line: number;
}

export function placeOf({ file, line }: Place): string {
  return `${file}:${line}`;
}
