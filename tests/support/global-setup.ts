import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export default function setUp() {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'ring-tests-'));
  process.env.RING_TEST_TMP = dir;
  return () => fs.rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
}
