/** What compilers and bundlers write. Each starts a line, so that code which only mentions one is not taken for their output. */
const COMPILER_OUTPUT = [
  /^\/\/[#@] sourceMappingURL=/m,
  /^[ \t]*["']use asm["'];?\r?$/m,
  /^\/\/ EMSCRIPTEN_START_/m,
  /^(\/\*+\/)?[ \t]*function __webpack_require__\(/m,
  /^[ \t]*var __(commonJS|toESM|toCommonJS) = /m,
  /^Object\.defineProperty\(exports, ["']__esModule["']/m,
  /^\},\{.{0,2000}\}\],\d+:\[function\(require,module,exports\)\{/m,
];
/** A statement that follows another, or opens a block, with no space before it. */
const PACKED_STATEMENT = /(;|\)\{)[a-z_$]/gi;
const MIN_PACKED_STATEMENTS = 50;

/** Whether this is JavaScript that a compiler, bundler or minifier wrote. Long lines alone do not tell: they may be data. */
export function isCompiled(file: string, text: string): boolean {
  if (!/\.[cm]?js$/i.test(file)) return false;
  if (COMPILER_OUTPUT.some((pattern) => pattern.test(text))) return true;
  const packed = text.match(PACKED_STATEMENT)?.length ?? 0;
  return packed >= MIN_PACKED_STATEMENTS && packed > text.split('\n').length;
}
