// Generated from scripts/audits/sweep/derived.ts by `npm run compile`. Do not edit.
import { schemaFile } from "../../shared/derived.js";
import { librarySchema } from "./library-format.js";
export const derive = () => [schemaFile("sweep", "A library's sweep angles", librarySchema)];
