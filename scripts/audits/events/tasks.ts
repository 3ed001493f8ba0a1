import path from 'node:path';
import { writeAtomic } from '../../shared/atomic-file.js';
import type { Result } from '../../shared/command.js';
import { Refusal } from '../../shared/errors.js';
import { isFile } from '../../shared/is-file.js';
import { count, oneLine, paragraphs } from '../../shared/markdown.js';
import { placeOf } from '../../shared/place.js';
import { readText } from '../../shared/text-file.js';
import { taskIdAt, type Task } from '../../project/tasks/task.js';
import { renderTasks } from '../../project/tasks/write.js';
import { besideMap, commandFor, isConfirmed } from './catalog.js';
import { describePayload, type EventMap, type MappedEvent } from './format.js';
import type { CheckedMap } from './map.js';

/** `library` is how lib-streaming v3 does it, and is given only for Go. */
type Work = Pick<Task, 'title' | 'description' | 'files' | 'acceptance_criteria'> & { library: string };

const POSTURES: Record<MappedEvent['posture'], { criteria: string[]; library: string }> = {
  CRITICAL: {
    criteria: [
      'The event is written to the outbox in the transaction that makes the change: after a rollback there is no event.',
      'When the event cannot be written, the operation fails and the change is rolled back.',
    ],
    library:
      'Its policy is `DirectModeSkip` with `OutboxModeAlways`. Emit with `streaming.WithOutboxTx(ctx, tx)`, and open a transaction if there is none.',
  },
  IMPORTANT: {
    criteria: ['It is emitted after the commit. When emitting fails, the error is logged and the operation still succeeds.'],
    library: 'Its policy is `DirectModeDirect` with `OutboxModeFallbackOnCircuitOpen`.',
  },
  OBSERVATIONAL: {
    criteria: ['It is emitted after the commit, with a short timeout. When emitting fails, the operation still succeeds.'],
    library: 'Its policy is `DirectModeDirect` with `OutboxModeNever` and `DLQModeNever`.',
  },
};

function producerWork({ source, broker, bootstrap }: EventMap): Work {
  return {
    title: 'Add the event producer',
    description: oneLine(
      `Build one producer for ${broker}, with the source "${source}", at ${placeOf(bootstrap)}. Business code gets it as an interface.`,
    ),
    files: [bootstrap.file],
    acceptance_criteria: [
      'Streaming is off by default. The service then starts with no broker, and emitting does nothing.',
      'With streaming on and no broker address, the service refuses to start and names the setting.',
      'With streaming on, an emitted event is sent with an id of its own, the source, its key, its subject and its payload.',
      'At shutdown the producer is closed after the servers have drained.',
    ],
    library:
      'Read `streaming.LoadConfig()`, and return `streaming.NewNoopEmitter()` when it is not enabled. Otherwise build with `streaming.NewBuilder()`: ' +
      'Source, Catalog, one required route, a target, TLSFromConfig and SASLFromConfig.',
  };
}

function outboxWork({ bootstrap }: EventMap): Work {
  return {
    title: 'Deliver events through an outbox',
    description: 'Add the outbox table with its migration, and a relay that sends its rows to the broker. Delivery is at least once.',
    files: [bootstrap.file],
    acceptance_criteria: [
      'An event stored while the broker is down is delivered when the broker is back, with the same event id.',
      'An event that can never be delivered is marked and logged, and does not hold up the others.',
      'The relay starts with the service, and stops before the producer and the database close.',
    ],
    library:
      "Give the builder a lib-commons outbox repository with `OutboxRepository`, call the producer's `RegisterOutboxRelay`, and run " +
      '`outbox.NewDispatcher` on the same registry.',
  };
}

function eventWork(event: MappedEvent, { multi_tenant }: EventMap): Work {
  const { key, when, posture, subject, sites } = event;
  return {
    title: `Emit ${key}`,
    description: paragraphs(
      oneLine(`${posture}: ${when}`),
      'Earlier tasks may have moved the lines below, so find each by its quoted code.',
    ),
    files: [...new Set(sites.map(({ file }) => file))],
    acceptance_criteria: [
      ...sites.map(
        (site) =>
          `When the operation at ${placeOf(site)} ("${oneLine(site.quote, 300)}") succeeds, exactly one ${key} is emitted. When it fails or changes nothing, none is.`,
      ),
      `The payload has exactly these fields: ${describePayload(event)}. The subject is ${subject}.`,
      ...POSTURES[posture].criteria,
      ...(multi_tenant
        ? ['The same operation by two tenants gives two events, each with its own tenant. With no tenant, none is emitted.']
        : []),
    ],
    library: `Add the event to the catalog, and call \`Emit\` with its key. ${POSTURES[posture].library} Test with \`streamingtest.NewMockEmitter()\`.`,
  };
}

function manifestWork(route: string): Work {
  return {
    title: 'Serve the event manifest',
    acceptance_criteria: [`GET ${route} lists every event of the catalog.`, `GET ${route} without credentials is refused.`],
    library: 'Mount `streaming.NewStreamingHandler` behind authentication: it has none of its own.',
  };
}

export function eventTasks(map: EventMap): Task[] {
  const events = map.events.filter(({ emitted }) => !emitted);
  if (events.length === 0) return [];
  const needsOutbox = !map.has_outbox && events.some(({ posture }) => posture !== 'OBSERVATIONAL');
  const setUp = [...(map.has_producer ? [] : [producerWork(map)]), ...(needsOutbox ? [outboxWork(map)] : [])];
  const all = [
    ...setUp,
    ...events.map((event) => eventWork(event, map)),
    ...(map.manifest_route ? [manifestWork(map.manifest_route)] : []),
  ];
  return all.map(({ library, description, ...work }, index) => {
    const setUpBefore = Math.min(index, setUp.length);
    return {
      ...work,
      id: taskIdAt(index),
      type: 'feature',
      depends_on: setUpBefore > 0 ? [taskIdAt(setUpBefore - 1)] : [],
      description: paragraphs(
        description,
        map.bootstrap.file.endsWith('.go') && `If the service uses lib-streaming (as of v3.0.0): ${library}`,
      ),
    };
  });
}

export function writeEventTasks(checked: CheckedMap): Result {
  const { root, map } = checked;
  if (!isConfirmed(checked))
    throw new Refusal(
      `The user has not confirmed this catalog, or it has changed since. Run \`${commandFor(checked, 'catalog')}\` and show them.`,
    );
  const tasks = eventTasks(map);
  if (tasks.length === 0) return { text: 'Nothing to build: the map says that every event is emitted already.', json: { count: 0 } };
  const [file, text] = [besideMap(checked, 'tasks.md'), renderTasks(`Events of ${map.source}`, tasks)];
  const absolute = path.join(root, file);
  if (isFile(absolute) && readText(absolute, { label: file }).replaceAll('\r\n', '\n') !== text)
    throw new Refusal(
      `${file} contains other tasks, and Ring does not overwrite them. Use it as it is, or move it away and run this again.`,
    );
  writeAtomic(absolute, text);
  const list = tasks.map(({ id, title }) => `${id} ${title}`);
  return { text: [...list, `Task file: ${file} (${count(tasks.length, 'task')})`].join('\n'), json: { tasks: file, count: tasks.length } };
}
