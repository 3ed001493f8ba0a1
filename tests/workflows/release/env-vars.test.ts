import { expect, test } from 'vitest';
import { environmentReads } from '../../../scripts/code/env-vars.js';

const cases = {
  'main.go': [
    `package main
const keyName = "FROM_CONST"
type Config struct {
  Port int \`json:"port" env:"PORT,required"\`
  Name string \`json:"NOT_ENV"\`
}
func number(key string) int { return atoi(os.Getenv(key)) }
func main() {
  // os.Getenv("COMMENT")
  os.Getenv("A"); os.LookupEnv("http_proxy"); os.Getenv(keyName)
  commons.GetenvOrDefault("LEVEL", "INFO"); number("WORKERS"); envWithFallback("NEW_URL", "OLD_URL")
  os.Setenv("WRITTEN", "1"); t.Setenv("WRITTEN", "1"); envelope("SEALED"); log("os.Getenv(\\"QUOTED\\")")
}`,
    'PORT:4 A:10 http_proxy:10 FROM_CONST:10 LEVEL:11 WORKERS:11 NEW_URL:11 OLD_URL:11',
  ],
  'app.ts': [
    `const a = process.env.A ?? process.env['B'] ?? process.env?.C ?? import.meta.env.VITE_D; /* process.env.COMMENT */
const { E, F: renamed, G = '1', ...rest } = process.env;
const env = process.env; use(env.H, 'I' in process.env, process.env.hasOwnProperty('x'), other.env.NO);
process.env.WRITTEN = '1'; delete process.env.WRITTEN; vi.stubEnv('WRITTEN', '1');
const schema = z.object({ J_URL: z.string() }); schema.parse(process.env);
const need = (key: string) => process.env[key]; need('K_KEY'); Deno.env.get('L');`,
    'A:1 B:1 C:1 VITE_D:1 E:2 F:2 G:2 H:3 I:3 J_URL:5 K_KEY:6 L:6',
  ],
  'app.py': [
    `a = os.environ["A"] or os.environ.get('B', 'DEFAULT') or os.getenv("C")  # os.getenv("COMMENT")
os.environ["WRITTEN"] = "1"
if "D" in os.environ: env.int("E_MAX")
class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="app_")
    port: int = 80
    key: str = Field(alias="API_KEY")`,
    'B:1 C:1 A:1 E_MAX:3 D:3 APP_PORT:6 API_KEY:7',
  ],
  'App.java': ['/* System.getenv("COMMENT")\r\n*/ get("http://x", System.getenv("A")); // System.getenv("COMMENT")', 'A:2'],
  'app.rb': [`ENV['A'] || ENV.fetch("B", 1) || ENV[key] # ENV['COMMENT']`, 'A:1 B:1'],
  'main.rs': ['std::env::var("A"); env!("B");', 'A:1 B:1'],
  'App.cs': ['Environment.GetEnvironmentVariable("A")', 'A:1'],
  'old.cjs': ["const need = function (key) { return process.env[key]; };\nneed('A_KEY');", 'A_KEY:2'],
  'page.ejs': [
    `<a href=http://x/# >It's <%= process.env.A %></a> # <%- process.env['B'] %>
<%# process.env.COMMENT %><!-- <%= process.env.C %> --><script>key = "<%= process.env.D %>"</script>`,
    'A:1 B:1 C:2 D:2',
  ],
  'page.pug': ['//- process.env.COMMENT\np #{process.env.A}', 'A:2'],
  'page.html.erb': [`<p>Order #1: <%= ENV['A'] %></p>`, 'A:1'],
  'App.vue': [
    `<template><!-- {{ process.env.COMMENT }} --><p>See https://x, {{ import.meta.env.VITE_A }}</p></template>
<script setup lang="ts" generic="T extends Map<string, number>">
const { B }: Env = process.env; // process.env.COMMENT
</script>`,
    'VITE_A:1 B:3',
  ],
  'App.svelte': ['<script>\nconst env = import.meta.env;\nuse(env.A);\n</script>\n{#if ok}{process.env.B}{/if}', 'A:3 B:5'],
  'page.astro': ['---\nconst { A } = import.meta.env;\n---\n<p>{import.meta.env.B}</p>', 'A:2 B:4'],
  'README.md': ['os.Getenv("A") process.env.B', ''],
};

test.each(Object.entries(cases))('the variables that %s reads', async (file, [source, expected]) => {
  expect((await environmentReads(file, source)).map(({ name, line }) => `${name}:${line}`).join(' ')).toBe(expected);
});
