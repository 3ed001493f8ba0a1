import { expect, test, vi } from 'vitest';
import { probeUrl } from '../../../scripts/audits/readyz/request.js';

test('offline, only this machine is accepted; a URL with no path gets /readyz', () => {
  vi.stubEnv('RING_OFFLINE', '1');
  expect(() => probeUrl('https://service.invalid')).toThrow('RING_OFFLINE');
  expect(['localhost:8080', 'http://[::1]:80/ready'].map((typed) => probeUrl(typed).href)).toEqual([
    'http://localhost:8080/readyz',
    'http://[::1]/ready',
  ]);
  vi.unstubAllEnvs();
});
