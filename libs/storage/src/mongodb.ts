import mongoose, { type mongo } from 'mongoose';
import type { Driver, IndexLayout, Refused, Row, Scan, Span, Table } from './driver';
import { PROBE, buildIndexes, connect, databaseOf, inTime, prober } from './mongodb-connection';
import { DuplicateError } from './store';

const DUPLICATE_KEY = 11000;

type Held = Omit<Row, 'id'> & { _id: string };
type Filter = Record<string, unknown>;

const heldOf = ({ id, ...rest }: Row): Held => ({ _id: id, ...rest });
const rowOf = ({ _id, format, version, body, keys }: Held): Row => ({ id: _id, format, version, body, keys });

const brokenIndex = (message = ''): string => /index: by_(\S+)/.exec(message)?.[1] ?? 'id';

function schemaOf(indexes: readonly IndexLayout[]): mongoose.Schema {
  const schema = new mongoose.Schema(
    { _id: String, format: Number, version: Number, body: String, keys: mongoose.Schema.Types.Mixed },
    { versionKey: false, minimize: false, autoIndex: false, autoCreate: false, bufferCommands: false },
  );
  for (const { name, unique } of indexes) {
    const field = `keys.${name}`;
    const partialFilterExpression = { [field]: { $exists: true } };
    schema.index(unique ? { [field]: 1 } : { [field]: 1, _id: 1 }, {
      name: `by_${name}`,
      unique,
      partialFilterExpression,
    });
  }
  return schema;
}

function filterOf({ index, low, high }: Span): Filter {
  if (!index) return {};
  const range = { $gte: low, $lt: high };
  return { [`keys.${index.name}`]: { $exists: true, ...(index.multiple ? { $elemMatch: range } : range) } };
}

const hintOf = ({ index }: Span): string => (index ? `by_${index.name}` : '_id_');

class MongodbTable implements Table {
  constructor(private readonly collection: mongo.Collection<Held>) {}

  async get(id: string): Promise<Row | undefined> {
    const held = await inTime(this.collection.findOne({ _id: id }));
    return held ? rowOf(held) : undefined;
  }

  async insert(rows: readonly Row[]): Promise<Refused[]> {
    try {
      await inTime(this.collection.insertMany(rows.map(heldOf), { ordered: false }));
      return [];
    } catch (error) {
      if (!(error instanceof mongoose.mongo.MongoBulkWriteError)) throw error;
      const failures = [error.writeErrors].flat();
      const onlyDuplicates = failures.length > 0 && failures.every(({ code }) => code === DUPLICATE_KEY);
      if (!onlyDuplicates || error.result.getWriteConcernError()) throw error;
      return failures.map(({ index, errmsg }) => ({ position: index, index: brokenIndex(errmsg) }));
    }
  }

  async replace(row: Row): Promise<boolean> {
    try {
      const { matchedCount } = await inTime(
        this.collection.replaceOne({ _id: row.id, version: row.version - 1 }, heldOf(row)),
      );
      return matchedCount === 1;
    } catch (error) {
      const isDuplicate = error instanceof mongoose.mongo.MongoServerError && error.code === DUPLICATE_KEY;
      throw isDuplicate ? new DuplicateError(brokenIndex(error.message)) : error;
    }
  }

  async remove(id: string): Promise<boolean> {
    return (await inTime(this.collection.deleteOne({ _id: id }))).deletedCount === 1;
  }

  async scan(scan: Scan): Promise<Row[]> {
    const { index, after, limit } = scan;
    const order = scan.descending ? -1 : 1;
    const beyond = scan.descending ? '$lt' : '$gt';
    const read = async (also: Filter, sort: Record<string, 1 | -1>, most: number) => {
      const query = this.collection.find({ $and: [filterOf(scan), also] });
      return (await inTime(query.hint(hintOf(scan)).sort(sort).limit(most).toArray())).map(rowOf);
    };
    if (!index || index.multiple)
      return read(after ? { _id: { [beyond]: after.id } } : {}, { _id: order }, limit);

    const field = `keys.${index.name}`;
    const sort: Record<string, 1 | -1> = index.unique ? { [field]: order } : { [field]: order, _id: order };
    if (!after) return read({}, sort, limit);
    // Two plain ranges, where one query with $or would read again all that share the cursor's key.
    const tied = index.unique
      ? []
      : await read({ [field]: after.key, _id: { [beyond]: after.id } }, sort, limit);
    if (tied.length === limit) return tied;
    return [...tied, ...(await read({ [field]: { [beyond]: after.key } }, sort, limit - tied.length))];
  }

  count(span: Span): Promise<number> {
    return inTime(this.collection.countDocuments(filterOf(span)));
  }
}

export async function openMongodb(url: string, tell: (news: string) => void): Promise<Driver> {
  const connection = await connect(url);
  const database = databaseOf(connection);
  return {
    async table(name, indexes) {
      const wanted = schemaOf(indexes)
        .indexes()
        .map(([key, options]) => ({ key, ...options }));
      await buildIndexes(database, name, wanted as mongo.IndexDescription[], tell);
      return new MongodbTable(database.collection<Held>(name));
    },
    tableNames: async () =>
      (await inTime(database.listCollections({}, { nameOnly: true }).toArray()))
        .map(({ name }) => name)
        .filter((name) => !name.startsWith('system.') && name !== PROBE),
    ping: prober(database),
    close: () => connection.close(),
  };
}
