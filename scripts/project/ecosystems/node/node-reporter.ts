// A reporter for `node --test`. The built-in JUnit one names no files, and reports a file that does not load as a test.

export interface NodeTestEvent {
  type: string;
  name: string;
  nesting: number;
  file?: string;
  isSuite: boolean;
  skipped: boolean;
  failureType?: string;
  message?: string;
}

interface RawEvent {
  type: string;
  data: {
    name: string;
    nesting: number;
    file?: string;
    message?: string;
    skip?: unknown;
    todo?: unknown;
    details?: { type?: string; error?: Error & { failureType?: string; cause?: Partial<Error> } };
  };
}

export default async function* report(source: AsyncIterable<RawEvent>): AsyncGenerator<string> {
  for await (const { type, data } of source) {
    if (!['test:start', 'test:pass', 'test:fail', 'test:stderr', 'test:diagnostic'].includes(type)) continue;
    const { name, nesting, file, details } = data;
    const event: NodeTestEvent = {
      type,
      name,
      nesting,
      file,
      isSuite: details?.type === 'suite',
      skipped: Boolean(data.skip ?? data.todo),
      failureType: details?.error?.failureType,
      message: data.message ?? details?.error?.cause?.stack ?? details?.error?.message,
    };
    yield `${JSON.stringify(event)}\n`;
  }
}
