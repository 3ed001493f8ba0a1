let isShowing = false;

/** Shows what a long step is doing, on a terminal only: a model would pay for each line. Of nested steps, the outer one shows. */
export async function withProgress<T>(label: string, work: (update: (label: string) => void) => Promise<T>): Promise<T> {
  if (!process.stderr.isTTY || isShowing) return work(() => undefined);
  isShowing = true;
  const startedAt = Date.now();
  let current = label;
  const draw = (): void => {
    const line = `${current} (${Math.round((Date.now() - startedAt) / 1000)}s)`;
    process.stderr.write(`\r\x1b[K${line.slice(0, (process.stderr.columns || 80) - 1)}`);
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
    process.stderr.write('\r\x1b[K');
  }
}
