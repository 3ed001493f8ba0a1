// Generated from scripts/project/browser/config.ts by `npm run compile`. Do not edit.
import { s } from "../../shared/schema.js";
export const browserConfigSchema = s.object(
  {
    dir: s.optional(s.text({ description: "The app's package, where the project has several or Ring detects none." })),
    command: s.optional(
      s.anyOf([s.text(), s.array(s.string(), { minItems: 1 })], {
        description: "Serves the app on 127.0.0.1, at {port} or the PORT variable. Runs in `dir`, with no shell."
      })
    ),
    folder: s.optional(s.text({ description: "A folder of static files in `dir`, which Ring serves itself." })),
    pages: s.optional(s.array(s.string({ pattern: "^/" }), { description: "Paths to open for every unit." })),
    ignore: s.optional(
      s.array(s.text(), { description: "A fault whose text contains one of these is counted, and does not fail a gate." })
    ),
    storage_state: s.optional(s.text({ description: "A Playwright storage state file with a test user's session." }))
  },
  { additionalProperties: false, description: "How to open the app in a browser." }
);
