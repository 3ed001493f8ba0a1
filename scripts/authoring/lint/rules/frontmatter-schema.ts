import path from 'node:path';
import { skillHead } from '../examples.js';
import { textField } from '../model/json.js';
import { meantModel } from '../model/models.js';
import { quoted, type Rule } from '../rule.js';
import { frontmatterSchema, portableSkillSchema } from '../schemas/frontmatter.js';
import { violations } from '../schemas/violations.js';

/** A wrong value here changes nothing that a model is told. */
const COSMETIC = ['color', 'metadata', 'argument-hint', 'arguments'];

export const rule: Rule = {
  id: 'frontmatter-schema',
  severity: 'error',
  description:
    'A frontmatter value of the wrong type or outside its choices, by the schemas for skills, commands, agents, output styles ' +
    'and rules, or a misspelt model. ' +
    "The `agentskills` profile holds skills to the portable spec, whose `name` must be the folder's.",
  bad: skillHead('description: Use when deploying.\ncontext: forked'),
  good: skillHead('description: Use when deploying.\ncontext: fork'),
  *check({ headed, profile }) {
    for (const { kind, doc } of headed.filter((each) => each.doc.frontmatter.state === 'read')) {
      const { file, frontmatter } = doc;
      const schema = frontmatterSchema(kind, profile);
      // The client reads a key with no value as no key.
      const data = Object.fromEntries(Object.entries(frontmatter.data).filter(([, value]) => value !== null));
      // agent-ignored-key reports these, whatever their form.
      if (kind === 'agent' && doc.plugin?.type === 'plugin') delete data.hooks;
      for (const { path: at, message, fix } of violations(schema, data)) {
        const isCosmetic = schema !== portableSkillSchema && COSMETIC.includes(String(at[0]));
        yield { file, at: frontmatter.valueAt(at), message, fix, severity: isCosmetic ? 'info' : 'error' };
      }
      const [name, model = ''] = [textField(frontmatter, 'name'), textField(frontmatter, 'model')];
      const folder = schema === portableSkillSchema ? path.basename(path.dirname(file)) : name;
      if (name !== undefined && name !== folder) {
        const message = `The name differs from its folder's, ${quoted(folder ?? '')}.`;
        yield { file, at: frontmatter.valueAt(['name']), message, fix: 'Make them the same.' };
      }
      const meant = kind === 'style' || kind === 'rule' ? undefined : meantModel(model);
      if (meant)
        yield { file, at: frontmatter.valueAt(['model']), message: `${quoted(model)} is no model.`, fix: `Did you mean "${meant}"?` };
    }
  },
};
