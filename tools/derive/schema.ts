// The JSON Schema for editors, from the key table that the reader follows. It describes plain JSON
// in today's layout, with the spellings that Stateful exports.
import { COLOR, DECIMAL, HTTP_TOKEN } from '../../src/pkjs/document/check/scalars';
import { DOCUMENT, TILE } from '../../src/pkjs/document/keys';
import type { Field, Fork, Shape, TextForm } from '../../src/pkjs/document/keys/field';
import { wordsFor } from '../../src/pkjs/document/keys/words';

type Schema = Record<string, unknown>;
/** Schemas of objects and keys by name, so that each is written once. */
type Definitions = Map<string, Schema>;

const ONE_LINE = '^[^\\r\\n]*$';
const TEXT_PATTERNS: Partial<Record<TextForm, string>> = {
  color: `^$|${COLOR.source}`,
  method: `^$|${HTTP_TOKEN.source}`,
  url: ONE_LINE,
  header: ONE_LINE,
  header_name: `^$|${HTTP_TOKEN.source}`,
  topic: '^[^+#]*$',
  topic_filter: '^((\\+|[^/+#]*)/)*(\\+|#|[^/+#]*)$',
};

function reference(name: string, schema: Schema, definitions: Definitions): Schema {
  const text = JSON.stringify(schema);
  let key = [...definitions].find(([, other]) => JSON.stringify(other) === text)?.[0];
  for (let n = 1; !key; n++) {
    const candidate = n === 1 ? name : `${name}${n}`;
    if (!definitions.has(candidate)) definitions.set((key = candidate), schema);
  }
  return { $ref: `#/definitions/${key}` };
}

function spellings(choice: string | number): (string | number)[] {
  return /^\d+$/.test(String(choice)) ? [Number(choice), String(choice)] : [choice];
}

function forkSchema({ by, options }: Fork, name: string, definitions: Definitions): Schema[] {
  const names = Object.keys(options);
  const option = (key: string): Schema =>
    shapeSchema(options[key], by ? `${name}_${key}` : `${key}_${name}`, definitions);
  if (by) {
    return names.map((key) => ({
      if: { required: [by], properties: { [by]: { enum: spellings(key) } } },
      then: option(key),
    }));
  }
  const has = (key: string): Schema => ({ required: [key] });
  return names.map((key, i) => {
    const rivals = { anyOf: names.filter((other) => other !== key).map(has) };
    return {
      if: i === 0 ? { anyOf: [has(key), { not: rivals }] } : has(key),
      then: { allOf: [option(key), { not: rivals }] },
    };
  });
}

function shapeSchema({ keys, fork }: Shape, name: string, definitions: Definitions): Schema {
  const properties = Object.entries(keys).map(([key, field]) => {
    const { label, help } = wordsFor(key, field);
    const schema = fieldSchema(field, field.words ?? key, definitions);
    const described = { title: label, description: help, default: field.default, ...schema };
    return [key, reference(`key_${key.replace('$', '')}`, described, definitions)];
  });
  const required = Object.keys(keys).filter((key) => keys[key].required);
  const schema = {
    type: 'object',
    properties: Object.fromEntries(properties),
    required: required.length ? required : undefined,
    allOf: fork && forkSchema(fork, name, definitions),
  };
  return reference(name, schema, definitions);
}

function fieldSchema(field: Field, name: string, definitions: Definitions): Schema {
  const inner = (of: Field): Schema => fieldSchema(of, name, definitions);
  switch (field.type) {
    case 'json':
      return {};
    case 'text': {
      const isStrict = field.form === 'url' || field.form === 'color' || field.form === 'method';
      return {
        type: isStrict ? 'string' : ['string', 'number', 'boolean'],
        pattern: field.form && TEXT_PATTERNS[field.form],
        minLength: field.required && !field.keepsBlank ? 1 : undefined,
      };
    }
    case 'number':
      return {
        type: [field.whole ? 'integer' : 'number', 'string'],
        pattern: field.whole ? '^\\d+$' : DECIMAL.source,
        minimum: field.min,
        exclusiveMinimum: field.above,
        maximum: field.max,
      };
    case 'flag':
      return { enum: [true, false, 'true', 'false'] };
    case 'choice':
      return { enum: field.choices.flatMap(spellings) };
    case 'list':
      return { type: 'array', items: inner(field.of), maxItems: field.max };
    case 'map':
      return {
        type: ['object', 'string'],
        maxLength: 0,
        propertyNames: field.headers && { pattern: HTTP_TOKEN.source },
        additionalProperties: inner(field.of),
      };
    case 'either':
      return {
        anyOf: [
          inner(field.plain),
          { ...inner(field.nested), minItems: field.cycles ? 1 : undefined },
        ],
      };
    case 'object': {
      const whole = shapeSchema(field.shape, name, definitions);
      if (!field.short) return { allOf: [whole] };
      const plain = { not: { type: ['object', 'array', 'null'] } };
      return { anyOf: [whole, { ...plain, ...inner(field.shape.keys[field.short]) }] };
    }
  }
}

/** The text of docs/tessera.schema.json. */
export function documentSchema(): string {
  const definitions: Definitions = new Map();
  const tile = shapeSchema(TILE, 'tile', definitions);
  const { tiles } = DOCUMENT.shape.keys;
  const keys = { ...DOCUMENT.shape.keys, tiles: { ...tiles, required: false } };
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Tessera document',
    description: 'A whole document, a list of tiles, or one tile.',
    if: { type: 'array' },
    then: { ...fieldSchema(tiles, 'tile', definitions), minItems: 1 },
    else: {
      if: { anyOf: ['payload', 'buttons', 'widget', 'panel'].map((key) => ({ required: [key] })) },
      then: tile,
      else: {
        allOf: [shapeSchema({ keys }, 'document', definitions)],
        anyOf: [{ required: ['tiles'] }, { required: ['config_url'] }],
      },
    },
    definitions: Object.fromEntries(definitions),
  };
  return `${JSON.stringify(schema, null, 2).replace(/\{\s+("\$ref": ".*")\s+\}/g, '{ $1 }')}\n`;
}
