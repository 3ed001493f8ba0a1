import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export default function setUp() {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'ring-tests-'));
  process.env.RING_TEST_TMP = dir;
  // Removal takes many seconds. Done synchronously, it would keep vitest from hearing its last worker stop.
  return () => fs.promises.rm(dir, { recursive: true, force: true, maxRetries: 3 });
}
