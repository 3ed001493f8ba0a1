// OpenAI's two wire formats, read into the shape of the Messages API, so that one script can play any client's model.
import type { Block, ModelRequest, Wire } from './scripted-model.js';

interface Item {
  type?: string;
  role?: string;
  content?: string | Block[] | null;
  tool_call_id?: string;
  call_id?: string;
  output?: string | Block[];
  tools?: Tool[];
}

interface Tool {
  name?: string;
  function?: { name: string };
  tools?: Tool[];
}

interface Body {
  messages?: Item[];
  input?: Item[];
  instructions?: string;
  tools?: Tool[];
}

function read({ messages, input, instructions, tools = [] }: Body): ModelRequest {
  const items = messages ?? input ?? [];
  const blocks = (content: Item['content']): Block[] => (typeof content === 'string' ? [{ type: 'text', text: content }] : (content ?? []));
  return {
    system: [...blocks(instructions), ...items.filter(({ role }) => role === 'system').flatMap(({ content }) => blocks(content))],
    messages: items
      .filter(({ role }) => role !== 'system')
      .map(({ role = 'user', content, tool_call_id, call_id, output }) => {
        const answered = output === undefined ? tool_call_id : call_id;
        return {
          role,
          content: answered ? [{ type: 'tool_result', tool_use_id: answered, content: blocks(output ?? content) }] : blocks(content),
        };
      }),
    tools: [...tools, ...items.flatMap((item) => item.tools ?? [])].map((tool) => ({
      ...tool,
      name: tool.function?.name ?? tool.name ?? '',
    })),
  };
}

export const chatCompletions: Wire<Body> = {
  read,
  write(response, blocks) {
    const calls = blocks
      .filter(({ type }) => type === 'tool_use')
      .map(({ id, name, input }, index) => ({ index, id, type: 'function', function: { name, arguments: JSON.stringify(input) } }));
    const send = (choice: object, more = {}): boolean =>
      response.write(
        `data: ${JSON.stringify({ id: 'reply', object: 'chat.completion.chunk', created: 1, model: 'scripted', choices: [{ index: 0, ...choice }], ...more })}\n\n`,
      );
    send({ delta: { role: 'assistant', ...(calls.length > 0 ? { tool_calls: calls } : { content: blocks[0]?.text }) } });
    send(
      { delta: {}, finish_reason: calls.length > 0 ? 'tool_calls' : 'stop' },
      { usage: { prompt_tokens: 1, completion_tokens: 1, total_tokens: 2 } },
    );
    response.end('data: [DONE]\n\n');
  },
};

/** A tool in a namespace is named `NAMESPACE.TOOL`, and one that takes free text is called with `{ text }`. */
export const responses: Wire<Body> = {
  read,
  write(response, blocks) {
    const send = (type: string, data: object): boolean => response.write(`event: ${type}\ndata: ${JSON.stringify({ type, ...data })}\n\n`);
    send('response.created', { response: { id: 'reply' } });
    for (const { id: call_id, name: fullName, input = {}, text } of blocks) {
      const [name, namespace] = fullName?.split('.').reverse() ?? [];
      const call =
        'text' in input ? { type: 'custom_tool_call', input: input.text } : { type: 'function_call', arguments: JSON.stringify(input) };
      const item = name
        ? { ...call, call_id, name, namespace }
        : { type: 'message', role: 'assistant', content: [{ type: 'output_text', text }] };
      send('response.output_item.done', { item });
    }
    send('response.completed', { response: { id: 'reply', usage: { input_tokens: 1, output_tokens: 1, total_tokens: 2 } } });
    response.end();
  },
};
