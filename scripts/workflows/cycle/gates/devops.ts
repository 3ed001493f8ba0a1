import { isDocument, isProductionSource, isTestFile } from '../../../project/file-kinds.js';
import { shortList } from '../../../shared/markdown.js';
import type { UnitContext } from '../context.js';
import { checkContainers } from './operations/containers.js';
import { checkDeployment } from './operations/deployment.js';
import { tryImage, type ImageResult } from './operations/image.js';
import { viewsOf } from './operations/project-view.js';
import { exemption, type Gate } from './outcome.js';

export const devops: Gate = async (context) => {
  const exempt = exemption(context, 'containers');
  if (exempt) return exempt;
  const views = viewsOf(context);
  const containers = await checkContainers(context, views);
  const deployment = await checkDeployment(context, views);
  const problems = [...containers.problems, ...deployment.problems];
  if (problems.length > 0) return { kind: 'failed', role: 'devops', problems };

  const { files, image } = containers;
  if (files.length === 0 && deployment.notes.length === 0)
    return { kind: 'not_applicable', summary: 'the project has no container or deployment files, and a quick fix adds none' };
  const tried: ImageResult | undefined = image && mayChangeImage(context) ? await tryImage(context, containers, image) : undefined;
  if (tried && 'problem' in tried)
    return { kind: 'failed', role: 'devops', problems: [tried.problem], detail: `The whole output is in ${tried.log}.` };
  const isQuick = context.cycle.kind === 'quick';
  const parsed = files.length > 0 && (isQuick ? `no new problem in ${shortList(files)}` : `${shortList(files)} parse`);
  const unbuilt = !image && !isQuick && 'the image was not built, because its Dockerfile is inside the compose file';
  return { kind: 'passed', summary: [parsed, ...deployment.notes, tried?.note, unbuilt].filter(Boolean).join('; '), log: tried?.log };
};

/** A quick fix that only edits existing code, tests and documents is not worth a build. */
function mayChangeImage(context: UnitContext): boolean {
  return (
    context.cycle.kind !== 'quick' ||
    context
      .changes()
      .some(({ path, status }) => !isTestFile(path) && !isDocument(path) && (status !== 'modified' || !isProductionSource(path)))
  );
}
