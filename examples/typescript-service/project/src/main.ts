import { createServer } from 'node:http';
import { route } from './routes.js';
import { span } from './telemetry.js';

createServer((request, response) => {
  const url = new URL(request.url ?? '/', 'http://localhost');
  const { status, body } = span(url.pathname, request.headers.traceparent?.toString(), () => route(url));
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}).listen(Number(process.env.PORT ?? 3000));
