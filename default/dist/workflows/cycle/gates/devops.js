// Generated from scripts/workflows/cycle/gates/devops.ts by `npm run compile`. Do not edit.
import { isDocument, isProductionSource, isTestFile } from "../../../project/file-kinds.js";
import { shortList } from "../../../shared/markdown.js";
import { checkContainers } from "./operations/containers.js";
import { checkDeployment } from "./operations/deployment.js";
import { tryImage } from "./operations/image.js";
import { viewsOf } from "./operations/project-view.js";
import { exemption } from "./outcome.js";
export const devops = async (context) => {
  const exempt = exemption(context, "containers");
  if (exempt) return exempt;
  const views = viewsOf(context);
  const containers = await checkContainers(context, views);
  const deployment = await checkDeployment(context, views);
  const problems = [...containers.problems, ...deployment.problems];
  if (problems.length > 0) return { kind: "failed", role: "devops", problems };
  const { files, image } = containers;
  if (files.length === 0 && deployment.notes.length === 0)
    return { kind: "not_applicable", summary: "the project has no container or deployment files, and a quick fix adds none" };
  const tried = image && mayChangeImage(context) ? await tryImage(context, containers, image) : void 0;
  if (tried && "problem" in tried)
    return { kind: "failed", role: "devops", problems: [tried.problem], detail: `The whole output is in ${tried.log}.` };
  const isQuick = context.cycle.kind === "quick";
  const parsed = files.length > 0 && (isQuick ? `no new problem in ${shortList(files)}` : `${shortList(files)} parse`);
  const unbuilt = !image && !isQuick && "the image was not built, because its Dockerfile is inside the compose file";
  return { kind: "passed", summary: [parsed, ...deployment.notes, tried?.note, unbuilt].filter(Boolean).join("; "), log: tried?.log };
};
function mayChangeImage(context) {
  return context.cycle.kind !== "quick" || context.changes().some(({ path, status }) => !isTestFile(path) && !isDocument(path) && (status !== "modified" || !isProductionSource(path)));
}
