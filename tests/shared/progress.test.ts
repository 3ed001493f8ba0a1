import { afterEach, expect, it, vi } from 'vitest';
import { withProgress } from '../../scripts/shared/progress.js';

const CLEAR = '\r\x1b[K';

function screen(isTTY: boolean, columns = 80): string[] {
  const written: string[] = [];
  vi.spyOn(process, 'stderr', 'get').mockReturnValue({ isTTY, columns, write: (text: string) => written.push(text) } as never);
  vi.useFakeTimers();
  return written;
}

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

it('shows the outer step and its time on one line of a terminal, and clears it', async () => {
  const written = screen(true);
  const result = await withProgress('Copying', async (update) => {
    update('Testing');
    await withProgress('Inner', () => vi.advanceTimersByTimeAsync(1000));
    return 7;
  });
  vi.advanceTimersByTime(1000);
  expect([result, written.join('').split(CLEAR)]).toEqual([7, ['', 'Copying (0s)', 'Testing (0s)', 'Testing (1s)', 'Testing (1s)', '']]);
});

it('fits a narrow terminal, and clears the line after an error too', async () => {
  const written = screen(true, 8);
  await expect(withProgress('Copying the project', () => Promise.reject(new Error('full')))).rejects.toThrow('full');
  expect(written).toEqual([`${CLEAR}Copying`, CLEAR]);
});

it('writes nothing to a pipe', async () => {
  const written = screen(false);
  await withProgress('Copying', async (update) => update('Testing'));
  expect(written).toEqual([]);
});
