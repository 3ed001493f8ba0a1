// A stand-in for a model's API on loopback. A script plays the model; everything else in the client is real.
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { chatCompletions, responses } from './openai-wire.js';

export interface Block {
  type: string;
  text?: string;
  tool_use_id?: string;
  is_error?: boolean;
  content?: string | Block[];
}

export interface ModelRequest {
  system?: string | Block[];
  messages: { role: string; content: string | Block[] }[];
  tools?: { name: string; description?: string }[];
}

/** Text, or a tool call. */
interface Reply {
  type: string;
  text?: string;
  id?: string;
  name?: string;
  input?: object;
}

export interface Wire<Body = never> {
  read(body: Body): ModelRequest;
  write(response: http.ServerResponse, blocks: Reply[]): void;
}

const WIRES: Record<string, Wire> = {
  '/v1/messages': { read: (body) => body, write: stream },
  '/v1/chat/completions': chatCompletions,
  '/v1/responses': responses,
};

type Respond = (blocks: Reply[]) => void;

export interface ToolResult {
  text: string;
  isError: boolean;
}

export type ToolCall = [name: string, input: object];

/** One turn of the main conversation or of an agent, from a user message to the model's closing text. */
export interface Chat {
  /** The latest request of this turn. */
  request: ModelRequest;
  /** The system prompt. An agent's body is here. */
  system: string;
  /** All text that the model had been sent, outside the system prompt, when the turn began. */
  prompt: string;
  /** The brief that a hook put into this agent's prompt. */
  brief?: { id: string; agent: string };
  /** Makes these calls in one message. */
  tools(calls: ToolCall[]): Promise<ToolResult[]>;
  tool(name: string, input: object): Promise<ToolResult>;
  bash(command: string): Promise<ToolResult>;
}

/** Returns the turn's closing text. */
export type Script = (chat: Chat) => string | Promise<string>;

export interface ScriptedModel {
  url: string;
  requests: ModelRequest[];
  /** Stops the server, and throws what a script threw. */
  close(): Promise<void>;
}

export function textOf(content: string | Block[] | undefined): string {
  return typeof content === 'string' ? content : (content ?? []).map((block) => block.text ?? textOf(block.content)).join('\n');
}

export function conversationText(request: ModelRequest): string {
  return request.messages
    .filter(({ role }) => role !== 'assistant')
    .map(({ content }) => textOf(content))
    .join('\n');
}

/** An answer as an agent gives it. */
export function answerBlock(value: object): string {
  return `Done.\n\n\`\`\`json\n${JSON.stringify(value)}\n\`\`\``;
}

export async function startModel(script: Script): Promise<ScriptedModel> {
  const requests: ModelRequest[] = [];
  const failures: unknown[] = [];
  const waiting = new Map<string, (request: ModelRequest, respond: Respond) => void>();
  let calls = 0;

  async function playTurn(first: ModelRequest, respondFirst: Respond): Promise<void> {
    let respond = respondFirst;
    const prompt = conversationText(first);
    const [, id, agent = ''] = /^ring-brief: (([a-z-]+)-[0-9a-f]{8})$/m.exec(prompt) ?? [];
    const chat: Chat = {
      request: first,
      system: textOf(first.system),
      prompt,
      brief: id ? { id, agent } : undefined,
      tools: (list) =>
        new Promise((resolve) => {
          const uses = list.map(([name, input]) => ({
            type: 'tool_use',
            id: `toolu_${process.pid}_${Date.now()}_${calls++}`,
            name,
            input,
          }));
          waiting.set(uses[0]?.id ?? '', (request, next) => {
            [chat.request, respond] = [request, next];
            const results = uses.map((use) => blocksOf(request).find((block) => block.tool_use_id === use.id));
            resolve(results.map((block) => ({ text: textOf(block?.content), isError: block?.is_error === true })));
          });
          respond(uses);
        }),
      tool: async (name, input) => (await chat.tools([[name, input]]))[0] as ToolResult,
      bash: (command) => chat.tool('Bash', { command }),
    };
    let text = 'The script failed.';
    try {
      // The client's side requests, such as a title for the session, carry no tools.
      text = first.tools?.length ? await script(chat) : 'ok';
    } catch (error) {
      failures.push(error);
    }
    respond([{ type: 'text', text }]);
  }

  const server = http.createServer((incoming, response) => {
    const chunks: Buffer[] = [];
    incoming
      .on('data', (chunk: Buffer) => chunks.push(chunk))
      .on('end', () => {
        const wire = WIRES[incoming.url?.split('?')[0] ?? ''];
        if (incoming.method !== 'POST' || !wire) return void response.writeHead(404).end();
        const request = wire.read(JSON.parse(Buffer.concat(chunks).toString()) as never);
        requests.push(request);
        const answered =
          blocksOf(request)
            .map((block) => block.tool_use_id ?? '')
            .find((id) => waiting.has(id)) ?? '';
        const resume = waiting.get(answered) ?? playTurn;
        waiting.delete(answered);
        resume(request, (blocks) => wire.write(response.writeHead(200, { 'content-type': 'text/event-stream' }), blocks));
      });
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
      if (failures.length > 0) throw failures[0];
    },
  };
}

function blocksOf(request: ModelRequest): Block[] {
  return request.messages.flatMap(({ content }) => (typeof content === 'string' ? [] : content));
}

let replies = 0;

function stream(response: http.ServerResponse, blocks: Reply[]): void {
  const send = (type: string, data: object): boolean => response.write(`event: ${type}\ndata: ${JSON.stringify({ type, ...data })}\n\n`);
  const usage = { input_tokens: 1, output_tokens: 1 };
  send('message_start', {
    message: { id: `msg_${Date.now()}_${replies++}`, type: 'message', role: 'assistant', model: 'scripted', content: [], usage },
  });
  blocks.forEach((block, index) => {
    const isText = block.type === 'text';
    send('content_block_start', { index, content_block: { ...block, ...(isText ? { text: '' } : { input: {} }) } });
    send('content_block_delta', {
      index,
      delta: isText ? { type: 'text_delta', text: block.text } : { type: 'input_json_delta', partial_json: JSON.stringify(block.input) },
    });
    send('content_block_stop', { index });
  });
  send('message_delta', { delta: { stop_reason: blocks[0]?.type === 'tool_use' ? 'tool_use' : 'end_turn' }, usage });
  send('message_stop', {});
  response.end();
}
