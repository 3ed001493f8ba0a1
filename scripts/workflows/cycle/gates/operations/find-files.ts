import path from 'node:path';
import { isTestFile, isVendored } from '../../../../project/file-kinds.js';

/** Samples, fixtures and the editor's container are not how the service runs. */
export function isOperational(file: string): boolean {
  return !isTestFile(file) && !isVendored(file) && !/^\.devcontainer\/|(^|\/)_?(examples?|samples?|fixtures)\//.test(file);
}

/** In each list, only the files with the most usual name that the project has. */
export function containerFilesIn(files: string[]): Record<'dockerfiles' | 'composeFiles' | 'examples', string[]> {
  const own = files.filter(isOperational);
  const named = (...names: RegExp[]): string[] =>
    names.map((name) => own.filter((file) => name.test(path.basename(file)))).find((found) => found.length > 0) ?? [];
  return {
    dockerfiles: named(/^(Docker|Container)file$/i, /^(Docker|Container)file[.-](?!.*(dockerignore|md)$)|\.Dockerfile$/i),
    composeFiles: named(/^(docker-)?compose\.ya?ml$/, /^(docker-)?compose[.-](?!override).*\.ya?ml$/),
    examples: named(/^\.env\.example$/, /^\.env\.(sample|template|dist)$|^(example|sample)\.env$|^env\.(example|sample)$/),
  };
}
