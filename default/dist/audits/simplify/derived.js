// Generated from scripts/audits/simplify/derived.ts by `npm run compile`. Do not edit.
import { schemaFile } from "../../shared/derived.js";
import { table } from "../../shared/markdown.js";
import { SMELLS } from "../../code/smells.js";
import { describeGrounds, keepListSchema } from "./formats.js";
export const derive = () => [
  schemaFile("simplify-keep", "The abstractions that a team keeps (docs/dev-simplify/keep.json)", keepListSchema),
  {
    region: "simplify-smells",
    content: table(
      ["Smell", "Signal", "Default action"],
      Object.entries(SMELLS).map(([id, { signal, action }]) => [`\`${id}\``, signal, action])
    )
  },
  { region: "simplify-grounds", content: describeGrounds() }
];
