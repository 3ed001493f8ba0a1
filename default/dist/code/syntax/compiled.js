// Generated from scripts/code/syntax/compiled.ts by `npm run compile`. Do not edit.
const COMPILER_OUTPUT = [
  /^\/\/[#@] sourceMappingURL=/m,
  /^[ \t]*["']use asm["'];?\r?$/m,
  /^\/\/ EMSCRIPTEN_START_/m,
  /^(\/\*+\/)?[ \t]*function __webpack_require__\(/m,
  /^[ \t]*var __(commonJS|toESM|toCommonJS) = /m,
  /^Object\.defineProperty\(exports, ["']__esModule["']/m,
  /^\},\{.{0,2000}\}\],\d+:\[function\(require,module,exports\)\{/m
];
const PACKED_STATEMENT = /(;|\)\{)[a-z_$]/gi;
const MIN_PACKED_STATEMENTS = 50;
export function isCompiled(file, text) {
  if (!/\.[cm]?js$/i.test(file)) return false;
  if (COMPILER_OUTPUT.some((pattern) => pattern.test(text))) return true;
  const packed = text.match(PACKED_STATEMENT)?.length ?? 0;
  return packed >= MIN_PACKED_STATEMENTS && packed > text.split("\n").length;
}
