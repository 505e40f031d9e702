import { Injectable } from '@nestjs/common';
import { catalogue } from '@riverworthy/assessment';
import { InjectCollection } from '@riverworthy/bus';
import { EDITIONS } from '@riverworthy/dossier';
import { InputError } from '@riverworthy/input';
import type { Finding } from '@riverworthy/rulebook';
import { Collection, type Page, type Query } from '@riverworthy/storage';
import { FINDINGS, type FindingDocument, VESSELS, type VesselDocument, findingsOf } from './documents';
import { APPLYING, type VesselQuery } from './query';

const FINDINGS_A_READ = 250;

export type Vessel = Omit<VesselDocument, 'organisation'> & { findings?: Omit<Finding, 'working'>[] };

export const shown = ({ organisation, ...vessel }: VesselDocument): Vessel => vessel;

function findingOf(document: FindingDocument): Omit<Finding, 'working'> {
  const { id, organisation, vessel, vesselType, assessment, rulebook, edition, date, outcome, ...finding } =
    document;
  return finding;
}

/** 15-3.3 holds 15-3.3(v), and 15-3 holds them both. 15-3.1 does not hold 15-3.10. */
const holds = (outer: string, inner: string): boolean =>
  inner.startsWith(outer) && /^[(.]/.test(inner.slice(outer.length));

/** The vessels of one organisation, oldest first, by what their latest revisions found. */
@Injectable()
export class FleetSearch {
  private readonly rules = EDITIONS.flatMap((edition) => catalogue(edition));

  constructor(
    @InjectCollection(VESSELS) private readonly vessels: Collection<VesselDocument>,
    @InjectCollection(FINDINGS) private readonly findings: Collection<FindingDocument>,
  ) {}

  async find(organisation: string, query: VesselQuery): Promise<Page<Vessel>> {
    const { type, archived, limit, cursor, rulebook, edition, outcome } = query;
    const alike = {
      organisation,
      rulebook,
      edition,
      outcome,
      date: { from: query.dateFrom, to: query.dateTo },
    };
    const rule = await this.ruleQuery(organisation, query);
    let items: Vessel[];
    if (rule) {
      const margin = { from: query.marginFrom, to: query.marginTo };
      const verdict = query.verdict ?? ((margin.from ?? margin.to) === undefined ? ['fail'] : APPLYING);
      const where = { ...alike, ...rule.where, verdict: { oneOf: verdict }, margin, vesselType: type };
      items = await this.withFindings(organisation, { ...rule, where }, query);
    } else {
      const where = { ...alike, archived, type, id: { from: cursor } };
      items = (await this.vessels.find({ index: 'fleet', where, limit: limit + 1 })).items.map(shown);
    }
    return { items: items.slice(0, limit), next: items.at(limit)?.id };
  }

  /** Refuses an unknown name, since an empty answer would read as "no vessel fails". */
  private async ruleQuery(
    organisation: string,
    { rule, provision }: VesselQuery,
  ): Promise<Query | undefined> {
    const name = rule ?? provision;
    if (name === undefined) return undefined;
    const index = rule === undefined ? 'provision' : 'rule';
    const known = this.rules
      .map((each) => (rule === undefined ? each.provision : each.id))
      .filter((each) => each === name || (rule === undefined && holds(name, each)));
    const where = { [index]: { oneOf: [...new Set([name, ...known])] } };
    if (
      known.length ||
      (await this.findings.findOne({
        index,
        where: { ...where, organisation, verdict: { oneOf: APPLYING } },
      }))
    )
      return { index, where };
    throw new InputError({
      path: index,
      message: `There is no ${index} "${name}". GET /v1/rules, or riverworthy rules, lists them`,
    });
  }

  /** One more than a page, where there are as many. */
  private async withFindings(organisation: string, matching: Query, query: VesselQuery): Promise<Vessel[]> {
    const { archived, limit, cursor } = query;
    const from = cursor && findingsOf(organisation, cursor).from;
    const groups = this.byVessel({ ...matching, where: { ...matching.where, id: { from } } });
    const items: Vessel[] = [];
    for (let isOver = false; !isOver && items.length <= limit;) {
      const batch: FindingDocument[][] = [];
      while (!isOver && items.length + batch.length <= limit) {
        const { done, value } = await groups.next();
        if (done) isOver = true;
        else batch.push(value);
      }
      const ids = batch.map(([{ vessel }]) => vessel);
      const vessels = await this.vessels.find({ where: { id: { oneOf: ids }, archived }, limit: ids.length });
      for (const vessel of vessels.items) {
        const found = await this.ofLatest(vessel, batch[ids.indexOf(vessel.id)], matching);
        if (found?.findings?.length) items.push(found);
      }
    }
    return items;
  }

  private async *byVessel(query: Query): AsyncGenerator<FindingDocument[], undefined> {
    let group: FindingDocument[] = [];
    for await (const finding of this.findings.each({ ...query, limit: FINDINGS_A_READ })) {
      if (group.length && group[0].vessel !== finding.vessel) {
        yield group;
        group = [];
      }
      group.push(finding);
    }
    if (group.length) yield group;
  }

  /** While a revision is being entered, the findings read may be those of the one before it or after it. */
  private async ofLatest(
    vessel: VesselDocument,
    read: FindingDocument[],
    matching: Query,
  ): Promise<Vessel | undefined> {
    if (read.every(({ assessment }) => assessment === vessel.assessment))
      return { ...shown(vessel), findings: read.map(findingOf) };
    for (let latest: VesselDocument | undefined = vessel; latest;) {
      const id = findingsOf(latest.organisation, latest.id, latest.revision);
      const findings = [];
      for await (const each of this.findings.each({ ...matching, where: { ...matching.where, id } }))
        findings.push(findingOf(each));
      const after: VesselDocument | undefined = await this.vessels.get(latest.id);
      if (after?.revision === latest.revision) return { ...shown(latest), findings };
      latest = after;
    }
    return undefined;
  }
}
