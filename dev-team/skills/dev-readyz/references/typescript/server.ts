// A service with one dependency, wired in the order that matters: clients, TLS check, self-probe, listener.
import { createServer } from 'node:http';
import { Redis } from 'ioredis';
import { Prober } from './readyz.js';

const log = (message: string, fields: object = {}): void => console.log(JSON.stringify({ message, ...fields }));

const redisUrl = process.env.REDIS_URL ?? '';
// The URL parser's own error quotes the password.
if (!URL.canParse(redisUrl)) throw new Error('REDIS_URL is not a URL');

// lazyConnect holds the first connection back until the TLS check has passed. The other options bound how long a command
// may wait, so that pings do not pile up in the client during an outage.
const redis = new Redis(redisUrl, { lazyConnect: true, maxRetriesPerRequest: 1, commandTimeout: 2_000, retryStrategy: () => 250 });
redis.on('error', (error: Error) => log('redis_error', { error: error.message }));

const prober = new Prober({ version: process.env.VERSION ?? 'dev', deploymentMode: process.env.DEPLOYMENT_MODE ?? 'local', log }, [
  { name: 'redis', tls: Boolean(redis.options.tls), timeoutMs: 1_000, ping: () => redis.ping() },
]);
await prober.selfProbe();

const server = createServer(async (request, response) => {
  const [path] = (request.url ?? '').split('?');
  const { status, body } = path === '/readyz' ? await prober.readyz() : path === '/health' ? prober.health() : { status: 404, body: {} };
  response.writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' }).end(JSON.stringify(body));
});
server.listen(Number(process.env.PORT ?? 8080), process.env.HOST, () => log('listening', { address: server.address() }));

process.once('SIGTERM', () => {
  prober.drain();
  // The load balancer keeps sending requests for a moment after the signal.
  setTimeout(() => server.close(() => redis.disconnect()), Number(process.env.DRAIN_SECONDS ?? 5) * 1_000);
});
