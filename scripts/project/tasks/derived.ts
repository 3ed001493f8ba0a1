import { schemaFile, type Derive } from '../../shared/derived.js';
import { s } from '../../shared/schema.js';
import { subtaskSchema, taskSchema } from './task.js';

// The reader fills in the lists that a file leaves out.
const required = ['id', 'title'];
const tasks = s.array({
  ...taskSchema,
  required,
  properties: { ...taskSchema.properties, subtasks: s.array({ ...subtaskSchema, required }) },
});

export const derive: Derive = () => [schemaFile('tasks', 'Ring task file', s.anyOf([tasks, s.object({ tasks })]))];
