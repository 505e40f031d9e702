import mongoose, { type mongo } from 'mongoose';
import type { Driver, Refused, Row, Scan, Selection, Span, Table } from './driver';
import { PROBE, connect, databaseOf, inTime, prober } from './mongodb-connection';
import { type Held, heldOf, keysField, pathOf, rowOf } from './mongodb-documents';
import { CODES, brokenIndex, fieldPattern, ignoring, isCode, keyPattern, prepare } from './mongodb-schema';
import { type Condition, DuplicateError } from './store';

type Filter = Record<string, unknown>;

function inSpan({ index, low, high }: Span): Filter {
  const range = { $gte: low, $lt: high };
  return { [keysField(index)]: { $exists: true, ...(index.multiple ? { $elemMatch: range } : range) } };
}

function operatorsOf(condition: Condition): Filter {
  if (typeof condition !== 'object') return { $eq: condition };
  if ('oneOf' in condition) return { $in: condition.oneOf };
  if ('present' in condition) return { $exists: condition.present };
  const { from, to } = condition;
  return { ...(from !== undefined && { $gte: from }), ...(to !== undefined && { $lte: to }) };
}

const filterOf = ({ span, where = [], also = [] }: Selection, more: Filter = {}): Filter => ({
  $and: [
    more,
    ...[span ?? [], also].flat().map(inSpan),
    ...where.map(([path, condition]) => ({ [pathOf(path)]: operatorsOf(condition) })),
  ],
});

const hintOf = ({ span, fields = ['id'] }: Selection): mongo.Hint =>
  span ? keyPattern(span.index) : fieldPattern(fields);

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
      const onlyDuplicates = failures.length > 0 && failures.every(({ code }) => code === CODES.duplicateKey);
      if (!onlyDuplicates || error.result.getWriteConcernError()) throw error;
      return failures.map(({ index, errmsg }) => ({ position: index, index: brokenIndex(errmsg) }));
    }
  }

  async replace(row: Row): Promise<boolean> {
    const version = row.version - 1;
    const before = {
      _id: row.id,
      $or: [{ '_stored.version': version }, { _stored: { $exists: false }, version }],
    };
    try {
      return (await inTime(this.collection.replaceOne(before, heldOf(row)))).matchedCount === 1;
    } catch (error) {
      throw isCode(error, CODES.duplicateKey) ? new DuplicateError(brokenIndex(error.message)) : error;
    }
  }

  async remove(id: string): Promise<boolean> {
    return (await inTime(this.collection.deleteOne({ _id: id }))).deletedCount === 1;
  }

  async removeSome(selection: Selection, limit: number): Promise<number> {
    const options = { hint: hintOf(selection), projection: { _id: 1 }, limit };
    const ids = (await inTime(this.collection.find(filterOf(selection), options).toArray())).map(
      ({ _id }) => _id,
    );
    if (ids.length) await inTime(this.collection.deleteMany({ _id: { $in: ids } }));
    return ids.length;
  }

  async scan(scan: Scan): Promise<Row[]> {
    const { span, after, limit } = scan;
    const index = span?.index;
    const order = scan.descending ? -1 : 1;
    const beyond = scan.descending ? '$lt' : '$gt';
    const read = async (more: Filter, sort: Record<string, 1 | -1>, most: number) => {
      const query = this.collection.find(filterOf(scan, more));
      return (await inTime(query.hint(hintOf(scan)).sort(sort).limit(most).toArray())).map(rowOf);
    };
    if (!index || index.multiple)
      return read(after ? { _id: { [beyond]: after.id } } : {}, { _id: order }, limit);

    const field = keysField(index);
    const sort: Record<string, 1 | -1> = index.unique ? { [field]: order } : { [field]: order, _id: order };
    if (!after) return read({}, sort, limit);
    // Two plain ranges, where one query with $or would read again all that share the cursor's key.
    const tied = index.unique
      ? []
      : await read({ [field]: after.key, _id: { [beyond]: after.id } }, sort, limit);
    if (tied.length === limit) return tied;
    return [...tied, ...(await read({ [field]: { [beyond]: after.key } }, sort, limit - tied.length))];
  }

  count(selection: Selection): Promise<number> {
    return inTime(this.collection.countDocuments(filterOf(selection)));
  }
}

export async function openMongodb(url: string, tell: (news: string) => void): Promise<Driver> {
  const connection = await connect(url);
  const database = databaseOf(connection);
  return {
    async table(name, layout) {
      await prepare(database, name, layout, tell);
      return new MongodbTable(database.collection<Held>(name));
    },
    async drop(name) {
      await database.dropCollection(name).catch(ignoring(CODES.noSuchCollection));
    },
    tableNames: async () =>
      (await inTime(database.listCollections({}, { nameOnly: true }).toArray()))
        .map(({ name }) => name)
        .filter((name) => !name.startsWith('system.') && name !== PROBE),
    ping: prober(database),
    close: () => connection.close(),
  };
}
