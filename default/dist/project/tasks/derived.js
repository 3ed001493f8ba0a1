// Generated from scripts/project/tasks/derived.ts by `npm run compile`. Do not edit.
import { schemaFile } from "../../shared/derived.js";
import { s } from "../../shared/schema.js";
import { subtaskSchema, taskSchema } from "./task.js";
const required = ["id", "title"];
const tasks = s.array({
  ...taskSchema,
  required,
  properties: { ...taskSchema.properties, subtasks: s.array({ ...subtaskSchema, required }) }
});
export const derive = () => [schemaFile("tasks", "Ring task file", s.anyOf([tasks, s.object({ tasks })]))];
