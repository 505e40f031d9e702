// Gives a collection the validator and the indexes of its mongoose schema.
import { isDeepStrictEqual } from 'node:util';
import mongoose, { type mongo } from 'mongoose';
import type { IndexLayout, Layout } from './driver';
import { keysField, pathOf } from './mongodb-documents';

export const CODES = {
  unauthorized: 13,
  noSuchCollection: 26,
  noSuchIndex: 27,
  collectionExists: 48,
  duplicateKey: 11000,
};
const SLOW_BUILD_MS = 5000;

type Pattern = Record<string, 1>;

export const isCode = (error: unknown, code: number): error is mongo.MongoServerError =>
  error instanceof mongoose.mongo.MongoServerError && error.code === code;

export const ignoring = (code: number) => (error: unknown) => {
  if (!isCode(error, code)) throw error;
};

export const fieldPattern = (fields: readonly string[]): Pattern =>
  Object.fromEntries(fields.map((path) => [pathOf(path), 1]));

export const keyPattern = (index: IndexLayout): Pattern =>
  fieldPattern(index.unique ? [keysField(index)] : [keysField(index), 'id']);

/** The index that a duplicate-key error names. */
export const brokenIndex = (message = ''): string => /index: (?:key_(\S+))?/.exec(message)?.[1] ?? 'id';

function schemaOf({ schema: fields, indexes = [], fieldIndexes = [] }: Layout): mongoose.Schema {
  const schema = new mongoose.Schema({ _id: String, ...fields }, { versionKey: false });
  for (const index of indexes) {
    const partialFilterExpression = { [keysField(index)]: { $exists: true } };
    schema.index(keyPattern(index), {
      name: `key_${index.name}`,
      unique: index.unique,
      partialFilterExpression,
    });
  }
  for (const each of fieldIndexes) schema.index(fieldPattern(each));
  return schema;
}

async function setValidator(database: mongo.Db, name: string, schema: mongoose.Schema): Promise<void> {
  const validator = { $jsonSchema: schema.toJSONSchema({ useBsonType: true }) };
  const rules = { validator, validationLevel: 'moderate' };
  const held = await database.listCollections({ name }, { nameOnly: false }).next();
  if (!held) await database.createCollection(name, rules).catch(ignoring(CODES.collectionExists));
  // The role readWrite may make a collection with a validator, but not add one later. The services work without.
  else if (!isDeepStrictEqual(held.options?.validator, validator))
    await database.command({ collMod: name, ...rules }).catch(ignoring(CODES.unauthorized));
}

async function buildIndexes(database: mongo.Db, name: string, schema: mongoose.Schema): Promise<void> {
  const indexes = schema.indexes().map(([key, options]) => ({ key, ...options }) as mongo.IndexDescription);
  if (!indexes.length) return;
  const collection = database.collection(name);
  const hello = await database.command({ hello: 1 });
  // Unless told otherwise, a build on a filled collection waits for every member. A lone server refuses the option.
  const quorum = hello.setName || hello.msg === 'isdbgrid' ? { commitQuorum: 'majority' } : {};
  await collection.createIndexes(indexes, quorum);

  // Those of format 1 go. Any that an administrator has added stay.
  for (const { name: index = '', key } of await collection.indexes())
    if (index.startsWith('by_') && `keys.${index.slice(3)}` in key)
      await collection.dropIndex(index).catch(ignoring(CODES.noSuchIndex));
}

/** Has no time limit, since any step may wait for the index build of a large collection. `tell` hears of a slow one. */
export async function prepare(
  database: mongo.Db,
  name: string,
  layout: Layout,
  tell: (news: string) => void,
): Promise<void> {
  const schema = schemaOf(layout);
  const news = `Waiting for MongoDB to build the indexes of ${name}. A replica set needs a majority for that`;
  const slow = setInterval(() => tell(news), SLOW_BUILD_MS);
  try {
    if (layout.schema) await setValidator(database, name, schema);
    await buildIndexes(database, name, schema);
  } finally {
    clearInterval(slow);
  }
}
