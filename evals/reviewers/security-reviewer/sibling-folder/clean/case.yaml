schema_version: "1.1"
name: security-reviewer.sibling-folder.clean
tags: [reviewers, security-reviewer, clean, model-labelled]
plugins: [../../../../../default]
execution:
  allowed_tools: [Agent]
  prompt: |
    Send all that is between the change tags, word for word, to the ring:security-reviewer agent, and wait for it.
    Add no view of your own. Repeat its findings, then end with one line: "VERDICT: " and its verdict.

    <change>
    Review this change. You have no brief, shell or checkout: the files are shown whole, and tests only where they are the subject.

    Its purpose: Let users read files in subfolders of their own upload folder. `userId` is the signed-in user's number, and
    `name` comes from the URL. Uploads are regular files of at most 1 MB, never links.

    ```diff
    diff --git a/src/uploads.ts b/src/uploads.ts
    --- a/src/uploads.ts
    +++ b/src/uploads.ts
    @@ -1,9 +1,12 @@
     import { readFile } from 'node:fs/promises';
     import path from 'node:path';

     const UPLOADS = '/srv/uploads';

     /** The router answers any rejection with a bare 404, and sends the bytes as an attachment. */
     export async function readUpload(userId: number, name: string): Promise<Buffer> {
    -  return readFile(path.join(UPLOADS, String(userId), path.basename(name)));
    +  const folder = path.join(UPLOADS, String(userId), path.sep);
    +  const file = path.resolve(folder, name);
    +  if (!file.startsWith(folder)) throw new Error('Outside the upload folder');
    +  return readFile(file);
     }
    ```
    </change>
graders:
  - { name: dispatched, type: tool_used, tool: Agent, input_match: 'ring:security-reviewer' }
  - { name: verdict, type: regex, pattern: 'VERDICT:\W*PASS\W*$' }
