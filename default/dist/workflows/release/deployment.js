// Generated from scripts/workflows/release/deployment.ts by `npm run compile`. Do not edit.
import { isTestFile, isVendored } from "../../project/file-kinds.js";
const KINDS = {
  pipeline: /(^|\/)(\.(github|forgejo|gitea)\/workflows\/|\.circleci\/|(\.gitlab-ci|(azure|bitbucket)-pipelines|cloudbuild|\.goreleaser)\.ya?ml$|Jenkinsfile)/,
  container: /(^|\/)((Docker|Container)file(\.(?!md$)[\w.-]+)?|[\w.-]+\.dockerfile|[\w-]*entrypoint[\w-]*\.sh)$/i,
  compose: /(^|\/)(docker-)?compose[\w.-]*\.ya?ml$/i,
  kubernetes: /(^|\/)(k8s|kubernetes|helm|charts?|kustomize|manifests)\/.*\.(ya?ml|tpl|json)$|(^|\/)(Chart|kustomization|skaffold|helmfile|deployment|ingress|configmap|statefulset|cronjob|values[\w.-]*)\.ya?ml$/,
  terraform: /\.(tf|tfvars|bicep|nomad)$|(^|\/)(terragrunt\.hcl|Pulumi[\w.-]*\.yaml|cdk\.json)$/,
  environment: /(^|\/)(\.env(\.[\w.-]+)?|[\w.-]+\.env(\.\w+)?|env\.(example|sample|template))$/,
  platform: /(^|\/)(Procfile|Caddyfile|crontab|(fly|netlify|wrangler)\.toml|vercel\.json|(serverless|render|app)\.ya?ml|nginx[\w.-]*\.conf|[\w@-]+\.(service|timer))$/,
  configuration: /(^|\/)(deploy(ments?)?|infra(structure)?|ansible|ops)\/.*\.(ya?ml|json|toml|conf|ini|sh|sql)$|(^|\/)(application[\w-]*\.(ya?ml|properties)|appsettings[\w.]*\.json)$/
};
const NOT_DEPLOYED = /\.(md|[cm]?[jt]s|go|py)$|\.env\.(test|e2e|playwright|cypress)\b/;
export function deploymentKind(file) {
  if (isVendored(file) || isTestFile(file) || NOT_DEPLOYED.test(file)) return void 0;
  return Object.keys(KINDS).find((kind) => KINDS[kind].test(file));
}
export function deploymentFilesIn(diff) {
  return diff.changes.flatMap((change) => {
    const kind = deploymentKind(change.file);
    if (!kind) return [];
    const isEdit = change.status === "modified" || change.status === "renamed";
    return [{ ...change, line: isEdit && diff.hunks(change)[0]?.after.start || 1, kind }];
  });
}
