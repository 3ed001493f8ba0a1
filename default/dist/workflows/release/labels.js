// Generated from scripts/workflows/release/labels.ts by `npm run compile`. Do not edit.
export const LANGUAGES = ["en", "pt-br"];
const en = {
  title: "Ops Update Guide",
  header: {
    columns: ["Field", "Value"],
    mode: "Mode",
    modes: {
      STRICT_NO_TOUCH: "read from local commits, with nothing fetched",
      TEMP_CLONE_FOR_FRESH_REFS: "read from a temporary clone of the remote"
    },
    comparison: "Comparison",
    date: "Date",
    source: "Source",
    fromGit: "git diff"
  },
  categories: ["Feature", "Bug Fix", "Improvement", "Breaking", "Infrastructure", "Observability", "Data"],
  parts: [
    "What Changed",
    "Why It Changed",
    "Client Impact",
    "Required Client Action",
    "Deploy/Upgrade Notes",
    "Post-Deploy Monitoring",
    "Rollback"
  ],
  safety: ["Safe", "Conditional", "Not recommended"],
  assumption: "ASSUMPTION",
  validate: "HOW TO VALIDATE",
  unchanged: "unchanged",
  external: "external",
  summary: "Summary",
  matrix: "Rollback Compatibility Analysis",
  inventory: "Inventory",
  tables: {
    breaking: ["Breaking commits", "Commit", "Subject"],
    migrations: ["Migrations", "Location", "Change", "Reversible"],
    variables: ["Environment variables", "Variable", "Change", "Example value", "Location"],
    routes: ["Routes", "Route", "Change", "Location"],
    dependencies: ["Runtime dependencies", "Name", "From", "To", "Location"],
    deployment: ["Deployment files", "Location", "Change"]
  },
  words: {
    added: "added",
    removed: "removed",
    modified: "modified",
    renamed: "renamed",
    moved: "moved",
    value_changed: "new value",
    documented: "now documented",
    undocumented: "no longer documented",
    yes: "yes",
    partial: "schema only",
    no: "no",
    unknown: "unknown",
    none: "None found."
  }
};
const ptBr = {
  title: "Guia de Atualiza\xE7\xE3o (Ops)",
  header: {
    columns: ["Campo", "Valor"],
    mode: "Modo",
    modes: {
      STRICT_NO_TOUCH: "lido dos commits locais, sem buscar nada do remoto",
      TEMP_CLONE_FOR_FRESH_REFS: "lido de um clone tempor\xE1rio do remoto"
    },
    comparison: "Compara\xE7\xE3o",
    date: "Data",
    source: "Fonte",
    fromGit: "git diff"
  },
  categories: ["Funcionalidade", "Corre\xE7\xE3o", "Melhoria", "Breaking", "Infra", "Observabilidade", "Dados"],
  parts: [
    "O que mudou",
    "Por que mudou",
    "Impacto para clientes",
    "A\xE7\xE3o necess\xE1ria do cliente",
    "Notas de deploy/upgrade",
    "O que monitorar p\xF3s-deploy",
    "Rollback"
  ],
  safety: ["Seguro", "Condicional", "N\xE3o recomendado"],
  assumption: "ASSUN\xC7\xC3O",
  validate: "COMO VALIDAR",
  unchanged: "inalterado",
  external: "externo",
  summary: "Resumo",
  matrix: "An\xE1lise de Compatibilidade de Rollback",
  inventory: "Invent\xE1rio",
  tables: {
    breaking: ["Commits incompat\xEDveis", "Commit", "Assunto"],
    migrations: ["Migra\xE7\xF5es", "Local", "Mudan\xE7a", "Revers\xEDvel"],
    variables: ["Vari\xE1veis de ambiente", "Vari\xE1vel", "Mudan\xE7a", "Valor de exemplo", "Local"],
    routes: ["Rotas", "Rota", "Mudan\xE7a", "Local"],
    dependencies: ["Depend\xEAncias de execu\xE7\xE3o", "Nome", "De", "Para", "Local"],
    deployment: ["Arquivos de deploy", "Local", "Mudan\xE7a"]
  },
  words: {
    added: "adi\xE7\xE3o",
    removed: "remo\xE7\xE3o",
    modified: "altera\xE7\xE3o",
    renamed: "novo nome",
    moved: "nova pasta",
    value_changed: "novo valor",
    documented: "agora documentada",
    undocumented: "n\xE3o mais documentada",
    yes: "sim",
    partial: "s\xF3 o esquema",
    no: "n\xE3o",
    unknown: "n\xE3o se sabe",
    none: "Nada encontrado."
  }
};
export const LABELS = { en, "pt-br": ptBr };
export const CATEGORY_EMOJI = ["\u2728", "\u{1F41B}", "\u{1F199}", "\u26A0\uFE0F", "\u{1F527}", "\u{1F4CA}", "\u{1F4BE}"];
