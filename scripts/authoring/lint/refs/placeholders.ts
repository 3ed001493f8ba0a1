const MARKED = /[{}<>*$|…]|\.\.\.|\[[^[\]]*(\]|$)|%[sd]\b|(?<![A-Za-z])(X{3,}|N{3,}|Y{3,}|Z{3,})/;
const STAND_IN =
  /^(url|uri|link|path|href|file|filename|target|todo|tbd|placeholder|[a-z-]*[-_](url|link|here)|(link|url|path)[-_]to[-_].*|[A-Z_]*(URL|LINK|PATH))$/;

/** Whether a path only shows where a real one would go. */
export function isPlaceholderPath(written: string): boolean {
  return (
    MARKED.test(written) ||
    STAND_IN.test(written) ||
    /(^|\/)(path\/to\/|(your|my)[-_]|[a-z]+[-_]name(\.\w+)?(\/|$)|(foo|bar|xxx|NAME|FILE|FILENAME|SCRIPT|COMMAND|STEP|TOPIC|LANG|LANGUAGE|TYPE|KIND|ID|X)(\.\w+)?(\/|$))/.test(
      written,
    )
  );
}

const GENERIC = 'name|skill|agent|command|subagent|type|plugin';
const STAND_IN_NAME = new RegExp(
  `^((${GENERIC})s?([-_](${GENERIC}|id))*|(my|your|some|other|example|sub)[-_].*|[a-z]+[-_]name|foo|bar|baz|x{1,3}|xyz|example)$`,
  'i',
);

export function isPlaceholderName(name: string): boolean {
  return STAND_IN_NAME.test(name) || /(^|-)[A-Z_-]+$/.test(name);
}

/** Whether the words before a reference say that it is wrong or gone. */
export function isDisowned(before: string): boolean {
  return /(❌|\b(wrong|bad|formerly|previously|renamed from|instead of|not|no)\b)\W{0,8}$/i.test(before);
}

/** Whether the words before a path or a count offer it only as an illustration. */
export function isIllustration(before: string): boolean {
  return isDisowned(before) || /(\be\.g\.|\bfor example\b|\bexamples?\W{0,3}:|\bsuch as\b)[^.]{0,60}$/i.test(before);
}
