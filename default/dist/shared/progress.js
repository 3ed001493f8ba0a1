// Generated from scripts/shared/progress.ts by `npm run compile`. Do not edit.
let isShowing = false;
export async function withProgress(label, work) {
  if (!process.stderr.isTTY || isShowing) return work(() => void 0);
  isShowing = true;
  const startedAt = Date.now();
  let current = label;
  const draw = () => {
    const line = `${current} (${Math.round((Date.now() - startedAt) / 1e3)}s)`;
    process.stderr.write(`\r\x1B[K${line.slice(0, (process.stderr.columns || 80) - 1)}`);
  };
  const timer = setInterval(draw, 500).unref();
  draw();
  try {
    return await work((next) => {
      if (next === current) return;
      current = next;
      draw();
    });
  } finally {
    isShowing = false;
    clearInterval(timer);
    process.stderr.write("\r\x1B[K");
  }
}
