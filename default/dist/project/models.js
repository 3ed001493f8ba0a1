// Generated from scripts/project/models.ts by `npm run compile`. Do not edit.
import { s } from "../shared/schema.js";
const choiceSchema = s.object(
  {
    model: s.optional(s.enum(["haiku", "sonnet", "opus", "fable", "inherit"], { description: "`inherit` is the conversation's model." })),
    effort: s.optional(s.enum(["low", "medium", "high", "xhigh", "max"]))
  },
  { additionalProperties: false }
);
export const modelsSchema = s.record(choiceSchema, {
  description: "By an agent's name, by role (engineers, reviewers, explorers), or `default`. The most specific setting wins."
});
