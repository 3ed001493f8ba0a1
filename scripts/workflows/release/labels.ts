// The fixed words of a guide. The draft is written with them, and the check looks for them.

export const LANGUAGES = ['en', 'pt-br'] as const;
export type Language = (typeof LANGUAGES)[number];

const en = {
  title: 'Ops Update Guide',
  header: {
    columns: ['Field', 'Value'],
    mode: 'Mode',
    modes: {
      STRICT_NO_TOUCH: 'read from local commits, with nothing fetched',
      TEMP_CLONE_FOR_FRESH_REFS: 'read from a temporary clone of the remote',
    },
    comparison: 'Comparison',
    date: 'Date',
    source: 'Source',
    fromGit: 'git diff',
  },
  categories: ['Feature', 'Bug Fix', 'Improvement', 'Breaking', 'Infrastructure', 'Observability', 'Data'],
  parts: [
    'What Changed',
    'Why It Changed',
    'Client Impact',
    'Required Client Action',
    'Deploy/Upgrade Notes',
    'Post-Deploy Monitoring',
    'Rollback',
  ],
  safety: ['Safe', 'Conditional', 'Not recommended'],
  assumption: 'ASSUMPTION',
  validate: 'HOW TO VALIDATE',
  unchanged: 'unchanged',
  external: 'external',
  summary: 'Summary',
  matrix: 'Rollback Compatibility Analysis',
  inventory: 'Inventory',
  tables: {
    breaking: ['Breaking commits', 'Commit', 'Subject'],
    migrations: ['Migrations', 'Location', 'Change', 'Reversible'],
    variables: ['Environment variables', 'Variable', 'Change', 'Example value', 'Location'],
    routes: ['Routes', 'Route', 'Change', 'Location'],
    dependencies: ['Runtime dependencies', 'Name', 'From', 'To', 'Location'],
    deployment: ['Deployment files', 'Location', 'Change'],
  },
  words: {
    added: 'added',
    removed: 'removed',
    modified: 'modified',
    renamed: 'renamed',
    moved: 'moved',
    value_changed: 'new value',
    documented: 'now documented',
    undocumented: 'no longer documented',
    yes: 'yes',
    partial: 'schema only',
    no: 'no',
    unknown: 'unknown',
    none: 'None found.',
  },
};

export type Labels = typeof en;

const ptBr: Labels = {
  title: 'Guia de Atualização (Ops)',
  header: {
    columns: ['Campo', 'Valor'],
    mode: 'Modo',
    modes: {
      STRICT_NO_TOUCH: 'lido dos commits locais, sem buscar nada do remoto',
      TEMP_CLONE_FOR_FRESH_REFS: 'lido de um clone temporário do remoto',
    },
    comparison: 'Comparação',
    date: 'Data',
    source: 'Fonte',
    fromGit: 'git diff',
  },
  categories: ['Funcionalidade', 'Correção', 'Melhoria', 'Breaking', 'Infra', 'Observabilidade', 'Dados'],
  parts: [
    'O que mudou',
    'Por que mudou',
    'Impacto para clientes',
    'Ação necessária do cliente',
    'Notas de deploy/upgrade',
    'O que monitorar pós-deploy',
    'Rollback',
  ],
  safety: ['Seguro', 'Condicional', 'Não recomendado'],
  assumption: 'ASSUNÇÃO',
  validate: 'COMO VALIDAR',
  unchanged: 'inalterado',
  external: 'externo',
  summary: 'Resumo',
  matrix: 'Análise de Compatibilidade de Rollback',
  inventory: 'Inventário',
  tables: {
    breaking: ['Commits incompatíveis', 'Commit', 'Assunto'],
    migrations: ['Migrações', 'Local', 'Mudança', 'Reversível'],
    variables: ['Variáveis de ambiente', 'Variável', 'Mudança', 'Valor de exemplo', 'Local'],
    routes: ['Rotas', 'Rota', 'Mudança', 'Local'],
    dependencies: ['Dependências de execução', 'Nome', 'De', 'Para', 'Local'],
    deployment: ['Arquivos de deploy', 'Local', 'Mudança'],
  },
  words: {
    added: 'adição',
    removed: 'remoção',
    modified: 'alteração',
    renamed: 'novo nome',
    moved: 'nova pasta',
    value_changed: 'novo valor',
    documented: 'agora documentada',
    undocumented: 'não mais documentada',
    yes: 'sim',
    partial: 'só o esquema',
    no: 'não',
    unknown: 'não se sabe',
    none: 'Nada encontrado.',
  },
};

export const LABELS: Record<Language, Labels> = { en, 'pt-br': ptBr };
/** In the order of `categories`. */
export const CATEGORY_EMOJI = ['✨', '🐛', '🆙', '⚠️', '🔧', '📊', '💾'];
