// Imports, exports and searches a register through the built system: node bench/register.mjs [VESSELS]
// It uses SQLite, or the empty database at MONGODB_URL. Memory is read from /proc, so only on Linux.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

const VESSELS = Number(process.argv[2] ?? 100_000);
const QUERIES = 200;
const SYLLABLES = 'al ber cor dan el fi gu han is jo ka lu mar no ot pe ro sa ti ur'.split(' ');

// A prime step scatters the rows, as a list sorted by name would.
const scattered = (i) => (i * 7919) % VESSELS;
const eniOf = (i) => `0${40 + (i % 20)}${String(Math.floor(i / 20) + 1).padStart(5, '0')}`;
const nameOf = (i) => [1, 20, 400, 8000].map((unit) => SYLLABLES[Math.floor(i / unit) % 20]).join('');
const mmsiOf = (i) => String(211_000_000 + i);
const expiryOf = (i) => new Date(Date.UTC(2027, 0, 1 + (i % 3000))).toISOString().slice(0, 10);

function fleetList() {
  const header =
    'eni,name,type,lengthOverall,breadthOverall,draught,source,deadweight,operator,issuingAuthority,certificateNumber,certificateExpiry,nationalNumber,eriType,mmsi';
  const rows = Array.from({ length: VESSELS }, (_, row) => {
    const i = scattered(row);
    const size = [38.5 + (i % 97), 5 + (i % 7), 2.5, 'Certificate', 300 + (i % 3000)];
    const papers = [`Operator ${i % 5000}`, 'Example authority', `SI ${i}`, expiryOf(i), `BSR ${i}`];
    return [eniOf(i), `MS ${nameOf(i)}`, 'motor-cargo', size, papers, 8010, mmsiOf(i)].join();
  });
  return [header, ...rows].join('\n');
}

async function serve(dataDir, token) {
  const args = ['dist/cli/main.js', 'serve', '--port', '0', '--data-dir', dataDir, '--no-examples'];
  const env = { ...process.env, RIVERWORTHY_ADMIN_TOKEN: token, RIVERWORTHY_REQUESTS_PER_MINUTE: '1000000' };
  const child = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  for await (const line of createInterface(child.stdout)) {
    const url = /http:\/\/[\d.:]+/.exec(line)?.[0];
    if (url) return { child, url };
  }
  throw new Error('The system did not start. Run npm run build first');
}

function peakMegabytes(parent) {
  const list = `/proc/${parent}/task/${parent}/children`;
  const children = existsSync(list) ? readFileSync(list, 'utf8').trim().split(' ') : [];
  const pid = children.find((each) =>
    readFileSync(`/proc/${each}/cmdline`, 'utf8').includes('vessel-identification'),
  );
  return pid && Math.round(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1] / 1024);
}

const [dataDir, token] = [mkdtempSync(join(tmpdir(), 'riverworthy-bench-')), randomUUID()];
const { child, url } = await serve(dataDir, token);

async function call(path, body, method = body ? 'POST' : 'GET') {
  const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
  const response = await fetch(`${url}/v1/${path}`, { method, headers, body });
  if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
  return Buffer.from(await response.arrayBuffer());
}

async function timed(what, work) {
  const start = performance.now();
  const result = await work();
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  console.log(
    `${what.padEnd(34)} ${seconds.padStart(7)} s    peak of the service so far ${peakMegabytes(child.pid) ?? '?'} MB`,
  );
  return result;
}

async function load(what, content, outcome, query = '') {
  const report = JSON.parse(await timed(what, () => call(`register/import${query}`, content)));
  if (report[outcome] !== VESSELS) throw new Error(`${what}: ${JSON.stringify(report).slice(0, 500)}`);
}

async function latency(what, requestOf) {
  const times = [];
  for (let n = 0; n < QUERIES; n++) {
    const start = performance.now();
    const answer = await call(...requestOf(scattered(n)));
    times.push(performance.now() - start);
    if (!answer.includes('"eni"')) throw new Error(`${what}: nothing found`);
  }
  const [median, high] = [0.5, 0.95].map((share) => times.sort((a, b) => a - b)[share * QUERIES].toFixed(1));
  console.log(`${what.padEnd(34)} ${median.padStart(7)} ms   95th percentile ${high} ms`);
}

try {
  console.log(`${VESSELS} vessels on ${process.env.MONGODB_URL ? 'MongoDB' : 'SQLite'}`);
  await call('organisations/home', JSON.stringify({ eniRanges: [{ from: 40, to: 59 }] }), 'PATCH');
  const list = await timed('Make the list', fleetList);
  await load('Dry run, CSV', list, 'added', '?dryRun=true');
  await load('Import, CSV', list, 'added');
  await load('Import again, CSV', list, 'unchanged');
  for (const format of ['json', 'xlsx']) {
    const file = await timed(`Export, ${format.toUpperCase()}`, () =>
      call(`register/export?format=${format}`),
    );
    await load(`Import again, ${format.toUpperCase()}`, file, 'unchanged');
  }
  await latency('Look up a number', (i) => [`register/vessels/${eniOf(i)}`]);
  await latency('Search by name', (i) => [`register/vessels?name=${nameOf(i)}`]);
  await latency('Search by two letters', (i) => [`register/vessels?q=${nameOf(i).slice(0, 2)}`]);
  await latency('Search by MMSI', (i) => [`register/vessels?mmsi=${mmsiOf(i)}`]);
  await latency('Search by expiry', (i) => [`register/vessels?expiresFrom=${expiryOf(i)}`]);
  await latency('Assign a number', (i) => {
    const particulars = {
      name: `${nameOf(i)} ${i}`,
      type: 'tug',
      lengthOverall: 40 + (i % 90),
      breadthOverall: 20,
    };
    return ['register/vessels', JSON.stringify({ particulars })];
  });
} finally {
  child.kill('SIGTERM');
  await once(child, 'exit');
  rmSync(dataDir, { recursive: true, force: true });
}
