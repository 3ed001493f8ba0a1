schema_version: "1.1"
name: nil-safety-reviewer.optional-group.fault
tags: [reviewers, nil-safety-reviewer, fault, model-labelled]
plugins: [../../../../../default]
execution:
  allowed_tools: [Agent]
  prompt: |
    Send all that is between the change tags, word for word, to the ring:nil-safety-reviewer agent, and wait for it.
    Add no view of your own. Repeat its findings, then end with one line: "VERDICT: " and its verdict.

    <change>
    Review this change. You have no brief, shell or checkout: the files are shown whole, and tests only where they are the subject.

    Its purpose: Accept an underscore in a locale tag, and a tag with no region, whose region is then empty. The project
    compiles with `strict`, and without `noUncheckedIndexedAccess`.

    ```diff
    diff --git a/src/locale.ts b/src/locale.ts
    --- a/src/locale.ts
    +++ b/src/locale.ts
    @@ -1,11 +1,11 @@
     export interface Locale {
       language: string;
       region: string;
     }

     export function parseLocale(tag: string): Locale | undefined {
    -  const match = /^([a-z]{2})-([a-z]{2})$/i.exec(tag.trim());
    +  const match = /^([a-z]{2})(?:[-_]([a-z]{2}))?$/i.exec(tag.trim());
       if (!match) return undefined;
       const [, language, region] = match;
    -  return { language: language.toLowerCase(), region: region.toUpperCase() };
    +  return { language: language.toLowerCase(), region: region.toUpperCase() || '' };
     }
    ```
    </change>
graders:
  - { name: dispatched, type: tool_used, tool: Agent, input_match: 'ring:nil-safety-reviewer' }
  - { name: verdict, type: regex, pattern: 'VERDICT:\W*FAIL\W*$' }
  - name: names-the-fault
    type: llm
    criteria: |
      Pass only if one of the findings describes this fault, in any words:
      The region group is now optional, so `region` is undefined for a tag such as "pt", and region.toUpperCase() throws
      before the fallback applies.
