// Generated from scripts/project/ecosystems/node/node-reporter.ts by `npm run compile`. Do not edit.
export default async function* report(source) {
  for await (const { type, data } of source) {
    if (!["test:start", "test:pass", "test:fail", "test:stderr", "test:diagnostic"].includes(type)) continue;
    const { name, nesting, file, details } = data;
    const event = {
      type,
      name,
      nesting,
      file,
      isSuite: details?.type === "suite",
      skipped: Boolean(data.skip ?? data.todo),
      failureType: details?.error?.failureType,
      message: data.message ?? details?.error?.cause?.stack ?? details?.error?.message
    };
    yield `${JSON.stringify(event)}
`;
  }
}
