import { isTestFile, isVendored } from '../../project/file-kinds.js';
import type { Place } from '../../shared/place.js';
import type { Diff, FileChange } from './diff.js';

const KINDS = {
  pipeline:
    /(^|\/)(\.(github|forgejo|gitea)\/workflows\/|\.circleci\/|(\.gitlab-ci|(azure|bitbucket)-pipelines|cloudbuild|\.goreleaser)\.ya?ml$|Jenkinsfile)/,
  container: /(^|\/)((Docker|Container)file(\.(?!md$)[\w.-]+)?|[\w.-]+\.dockerfile|[\w-]*entrypoint[\w-]*\.sh)$/i,
  compose: /(^|\/)(docker-)?compose[\w.-]*\.ya?ml$/i,
  kubernetes:
    /(^|\/)(k8s|kubernetes|helm|charts?|kustomize|manifests)\/.*\.(ya?ml|tpl|json)$|(^|\/)(Chart|kustomization|skaffold|helmfile|deployment|ingress|configmap|statefulset|cronjob|values[\w.-]*)\.ya?ml$/,
  terraform: /\.(tf|tfvars|bicep|nomad)$|(^|\/)(terragrunt\.hcl|Pulumi[\w.-]*\.yaml|cdk\.json)$/,
  environment: /(^|\/)(\.env(\.[\w.-]+)?|[\w.-]+\.env(\.\w+)?|env\.(example|sample|template))$/,
  platform:
    /(^|\/)(Procfile|Caddyfile|crontab|(fly|netlify|wrangler)\.toml|vercel\.json|(serverless|render|app)\.ya?ml|nginx[\w.-]*\.conf|[\w@-]+\.(service|timer))$/,
  configuration:
    /(^|\/)(deploy(ments?)?|infra(structure)?|ansible|ops)\/.*\.(ya?ml|json|toml|conf|ini|sh|sql)$|(^|\/)(application[\w-]*\.(ya?ml|properties)|appsettings[\w.]*\.json)$/,
} as const;
const NOT_DEPLOYED = /\.(md|[cm]?[jt]s|go|py)$|\.env\.(test|e2e|playwright|cypress)\b/;

export type DeploymentKind = keyof typeof KINDS;
export type DeploymentFile = FileChange & Place & { kind: DeploymentKind };

export function deploymentKind(file: string): DeploymentKind | undefined {
  if (isVendored(file) || isTestFile(file) || NOT_DEPLOYED.test(file)) return undefined;
  return (Object.keys(KINDS) as DeploymentKind[]).find((kind) => KINDS[kind].test(file));
}

/** Each with the first line that changed. */
export function deploymentFilesIn(diff: Diff): DeploymentFile[] {
  return diff.changes.flatMap((change) => {
    const kind = deploymentKind(change.file);
    if (!kind) return [];
    const isEdit = change.status === 'modified' || change.status === 'renamed';
    return [{ ...change, line: (isEdit && diff.hunks(change)[0]?.after.start) || 1, kind }];
  });
}
