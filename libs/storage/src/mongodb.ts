import os from 'node:os';
import mongoose, { type Connection, type Model, type mongo } from 'mongoose';
import type { Driver, IndexLayout, Refused, Row, Scan, Span, Table } from './driver';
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
  constructor(private readonly model: Model<Held>) {}

  async get(id: string): Promise<Row | undefined> {
    const held = await this.model.findById(id).lean<Held>();
    return held ? rowOf(held) : undefined;
  }

  async insert(rows: readonly Row[]): Promise<Refused[]> {
    try {
      // The driver's own insert spares casting each row, which would dominate an import.
      const collection = this.model.collection as unknown as mongo.Collection<Held>;
      await collection.insertMany(rows.map(heldOf), { ordered: false });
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
      const { matchedCount } = await this.model.replaceOne(
        { _id: row.id, version: row.version - 1 },
        heldOf(row),
      );
      return matchedCount === 1;
    } catch (error) {
      const isDuplicate = error instanceof mongoose.mongo.MongoServerError && error.code === DUPLICATE_KEY;
      throw isDuplicate ? new DuplicateError(brokenIndex(error.message)) : error;
    }
  }

  async remove(id: string): Promise<boolean> {
    return (await this.model.deleteOne({ _id: id })).deletedCount === 1;
  }

  async scan(scan: Scan): Promise<Row[]> {
    const { index, after, limit } = scan;
    const order = scan.descending ? -1 : 1;
    const beyond = scan.descending ? '$lt' : '$gt';
    const read = async (also: Filter, sort: Record<string, 1 | -1>, most: number) => {
      const query = this.model.find({ $and: [filterOf(scan), also] });
      return (await query.hint(hintOf(scan)).sort(sort).limit(most).lean<Held[]>()).map(rowOf);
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
    return this.model.countDocuments(filterOf(span)).exec();
  }
}

async function tableOf(connection: Connection, name: string, indexes: readonly IndexLayout[]) {
  const model = connection.model<Held>(name, schemaOf(indexes), name, { overwriteModels: true });
  await model.createIndexes();
  return new MongodbTable(model);
}

/** Credentials, TLS and the database's name come in the URL. */
export async function openMongodb(url: string): Promise<Driver> {
  const connection = await mongoose
    .createConnection(url, {
      serverSelectionTimeoutMS: 5000,
      // The driver would load this with import(), which fails where modules run as CommonJS under Jest.
      runtimeAdapters: { os },
      // What was acknowledged must survive a crash of the server.
      writeConcern: { w: 'majority', journal: true },
    })
    .asPromise();
  return {
    table: (name, indexes) => tableOf(connection, name, indexes),
    tableNames: async () =>
      (await connection.listCollections())
        .map(({ name }) => name)
        .filter((name) => !name.startsWith('system.')),
    ping: async () => void (await connection.getClient().db().command({ ping: 1 })),
    close: () => connection.close(),
  };
}
