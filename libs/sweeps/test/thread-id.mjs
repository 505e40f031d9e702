// A sweep worker that says which thread took each item.
import { threadId } from 'node:worker_threads';

export default ({ chunk }) => ({
  results: Buffer.from(JSON.stringify(chunk.items.map((item) => [item, threadId]))),
});
