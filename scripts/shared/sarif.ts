import { pluginPackage } from './install.js';

/** A SARIF 2.1.0 log of one run. `run` holds its results, and whatever else follows the tool. */
export function sarifLog(tool: string, rules: object[], run: object): object {
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver: { name: tool, version: pluginPackage().version, rules } }, ...run }],
  };
}

export function sarifUri(file: string): string {
  return file.split('/').map(encodeURIComponent).join('/');
}
