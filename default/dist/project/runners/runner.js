// Generated from scripts/project/runners/runner.ts by `npm run compile`. Do not edit.
export function without(argv, valued, bare = /^$/) {
  const name = (arg) => arg.split("=", 1)[0] ?? "";
  return argv.filter((arg, at) => {
    const previous = argv[at - 1] ?? "";
    const isValue = valued.test(previous) && !previous.includes("=");
    return !isValue && !valued.test(name(arg)) && !bare.test(name(arg));
  });
}
