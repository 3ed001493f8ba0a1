// Generated from scripts/audits/events/derived.ts by `npm run compile`. Do not edit.
import { schemaFile } from "../../shared/derived.js";
import { mapSchema } from "./format.js";
export const derive = () => [schemaFile("event-map", "The events that a service should emit, and where", mapSchema)];
