// Written by `npm run docs` from the schemas in the orchestrator's http/answers. Do not edit.
import type { Dossier, Edition } from '@riverworthy/dossier';
import type {
  Annex,
  CertificateEntry,
  Finding,
  Outcome,
  RulebookSummary,
  Service,
} from '@riverworthy/rulebook';

export interface Actor {
  id: string;
  name: string;
}

export interface Assessment {
  id: string;
  state: State;
  createdAt: string;
  createdBy: Actor;
  finishedAt?: string;
  vessel: {
    name: string;
    type: string;
    eni?: string;
  };
  edition: Edition;
  date: string;
  dossierHash: string;
  files: {
    [k: string]: string;
  };
  progress: {
    service: Service;
    state: State;
    done?: number;
    total?: number;
    reason?: string;
  }[];
  problems?: InputProblem[];
  outcome: Outcome | null;
  counts?: {
    [k: string]: number;
  };
  only?: Service;
  series: string;
  revision: number;
  follows?: string;
  recordsBy?: Actor;
  archived?: true;
  findings: Finding[];
  format?: 1;
  /**
   * The services that failed or were not asked. The outcome is the vessel's only when there are none
   */
  notAssessed?: Service[];
  rulebook?: RulebookSummary;
  programVersion?: string;
  scope?: string;
  sections?: (
    | {
        service: Service;
        state: 'done';
      }
    | {
        service: Service;
        state: 'failed';
        reason: string;
      }
  )[];
  entries?: CertificateEntry[];
  readings?: {
    rules: string[];
    provisions: string[];
    reading: string;
  }[];
  annexes?: Annex[];
  dossier?: Dossier;
}

export interface AssessmentPage {
  items: AssessmentSummary[];
  next?: string;
}

export interface AssessmentSummary {
  id: string;
  state: State;
  createdAt: string;
  createdBy: Actor;
  finishedAt?: string;
  vessel: {
    name: string;
    type: string;
    eni?: string;
  };
  edition: Edition;
  date: string;
  dossierHash: string;
  files: {
    [k: string]: string;
  };
  progress: {
    service: Service;
    state: State;
    done?: number;
    total?: number;
    reason?: string;
  }[];
  problems?: InputProblem[];
  outcome: Outcome | null;
  counts?: {
    [k: string]: number;
  };
  only?: Service;
  series: string;
  revision: number;
  follows?: string;
  recordsBy?: Actor;
  archived?: true;
}

export interface AssignedVessel {
  eni: string;
  particulars: Particulars;
  formerNames: string[];
  revision: number;
  state: string;
  authority?: {
    id: string;
    name: string;
  };
  changedAt: string;
  lacking: (
    | 'name'
    | 'type'
    | 'lengthOverall'
    | 'breadthOverall'
    | 'draught'
    | 'source'
    | 'deadweight'
    | 'displacementVolume'
    | 'operator'
    | 'issuingAuthority'
    | 'certificateNumber'
    | 'certificateExpiry'
    | 'creator'
    | 'nationalNumber'
    | 'eriType'
    | 'hullType'
    | 'depth'
    | 'grossTonnage'
    | 'imo'
    | 'callSign'
    | 'mmsi'
    | 'atis'
    | 'otherCertificates'
    | 'withdrawn'
  )[];
  copy?: {
    asOf: string;
    warning?: string;
  };
  assignedAt: string;
  repeated: boolean;
}

export interface AuditEntry {
  id: string;
  at: string;
  organisation: string;
  actor: Actor;
  action: string;
  target: string;
  details?: {
    [k: string]: unknown;
  };
}

export interface AuditPage {
  items: AuditEntry[];
  next?: string;
}

export type Authorities = Authority[];

export interface Authority {
  id: string;
  name: string;
  ranges: string[];
  ours: boolean;
  connector?: {
    type: string;
    [k: string]: unknown;
  };
  status?: LinkStatus;
}

export interface Calculation {
  id: string;
  state: State;
  createdAt: string;
  createdBy: Actor;
  finishedAt?: string;
  vessel: {
    name: string;
    type: string;
    eni?: string;
  };
  edition: Edition;
  date: string;
  dossierHash: string;
  files: {
    [k: string]: string;
  };
  progress: {
    service: Service;
    state: State;
    done?: number;
    total?: number;
    reason?: string;
  }[];
  problems?: InputProblem[];
  calculation: {
    name: string;
    parameters: {
      [k: string]: unknown;
    };
  };
  answer?: {
    summary: string;
    values?: {
      [k: string]: number | string | null;
    };
    table: Annex;
    annexes?: Annex[];
    [k: string]: unknown;
  };
}

export type CalculationKinds = {
  name: string;
  title: string;
  service: Service;
  parameters: {
    [k: string]: unknown;
  };
}[];

export interface CalculationSummary {
  id: string;
  state: State;
  createdAt: string;
  createdBy: Actor;
  finishedAt?: string;
  vessel: {
    name: string;
    type: string;
    eni?: string;
  };
  edition: Edition;
  date: string;
  dossierHash: string;
  files: {
    [k: string]: string;
  };
  progress: {
    service: Service;
    state: State;
    done?: number;
    total?: number;
    reason?: string;
  }[];
  problems?: InputProblem[];
  calculation: {
    name: string;
    parameters: {
      [k: string]: unknown;
    };
  };
}

export interface Caller {
  id: string;
  name: string;
  organisation: Organisation;
  roles: ('viewer' | 'engineer' | 'surveyor' | 'registrar' | 'administrator')[];
  expiresAt?: string;
  actsAs: ('viewer' | 'engineer' | 'surveyor' | 'registrar' | 'administrator' | 'operator')[];
}

export interface CatalogueEntry {
  id: string;
  provision: string;
  formerProvision?: string;
  chapter: string;
  title: string;
  service: Service;
  method: 'computed' | 'attested' | 'informs';
  reading?: string;
  figures: {
    name: string;
    value: number;
    unit?: string;
  }[];
  inputs: string[];
  waivableUnder: string[];
}

export interface ChangeFeed {
  vessels: {
    eni: string;
    particulars: Particulars;
    formerNames: string[];
    revision: number;
    operatorErasedAt?: string;
  }[];
  cursor: string;
  more: boolean;
}

export interface Comparison {
  before: {
    outcome: Outcome;
    /**
     * The services that failed or were not asked. The outcome is the vessel's only when there are none
     */
    notAssessed: Service[];
    edition: Edition;
    date: string;
    programVersion: string;
    dossierHash: string;
  };
  after: {
    outcome: Outcome;
    /**
     * The services that failed or were not asked. The outcome is the vessel's only when there are none
     */
    notAssessed: Service[];
    edition: Edition;
    date: string;
    programVersion: string;
    dossierHash: string;
  };
  dossier: {
    path: string;
    before?: unknown;
    after?: unknown;
  }[];
  files: string[];
  findings: {
    rule: string;
    provision: string;
    title: string;
    subject?: string;
    quantity?: string;
    change: 'added' | 'removed' | 'verdict' | 'figures';
    effect: 'worse' | 'better' | 'neutral';
    before?: Finding;
    after?: Finding;
  }[];
  entries: {
    path: string;
    before?: unknown;
    after?: unknown;
  }[];
  unchanged: number;
}

export interface EniLookUp {
  state: 'found' | 'not-found' | 'unreachable' | 'no-register';
  register?: string;
  reason?: string;
  record?: {
    eni: string;
    particulars: Particulars;
    asOf: string;
  };
}

export interface ErasureReport {
  dryRun: boolean;
  erased: string[];
  left: string[];
}

export interface Example {
  name: string;
  dossier: Dossier;
  files: string[];
}

export type Examples = {
  name: string;
  vessel: {
    name: string;
    type: string;
  };
  zones: string[];
  [k: string]: unknown;
}[];

export interface FleetPage {
  items: FleetVessel[];
  next?: string;
}

export interface FleetVessel {
  /**
   * The `series` of its assessments
   */
  id: string;
  name: string;
  type: string;
  eni?: string;
  particulars: {
    [k: string]: unknown;
  };
  /**
   * Its latest revision that has a result
   */
  assessment: string;
  revision: number;
  rulebook: string;
  edition: Edition;
  date: string;
  outcome: Outcome;
  notAssessed: Service[];
  archived: boolean;
  archivedAt?: string;
  /**
   * Those that match the rule or provision asked for, without their working
   */
  findings?: Finding[];
}

export interface Health {
  status: string;
}

export interface HullMesh {
  positions: number[];
  triangles: number[];
  repairs: {
    kind: string;
    message: string;
    [k: string]: unknown;
  }[];
}

export interface ImportReport {
  dryRun: boolean;
  rows: number;
  added: number;
  changed: number;
  unchanged: number;
  mended: number;
  refused: {
    row: number;
    eni?: string;
    reasons: string[];
  }[];
  ignoredColumns: string[];
}

export interface InputProblem {
  message: string;
  file?: string;
  line?: number;
  column?: number;
  path?: string;
}

export interface IssuedToken {
  id: string;
  name: string;
  organisation: string;
  roles: ('viewer' | 'engineer' | 'surveyor' | 'registrar' | 'administrator')[];
  expiresAt?: string;
  createdAt: string;
  revokedAt?: string;
  token: string;
}

export interface JsonSchema {
  $schema: string;
  [k: string]: unknown;
}

export interface LinkStatus {
  pausedUntil?: string;
  lastError?: string;
  sync?: {
    at: string;
    asOf: string;
    received: number;
    refused: number;
    firstRefused?: string;
  };
  outbox?: {
    waiting: number;
    deliveredAt?: string;
    lastRefused?: string;
  };
}

export interface Organisation {
  id: string;
  name: string;
  /**
   * The authority codes, the first three digits of an ENI, that it may assign under
   *
   * @maxItems 50
   */
  eniRanges?: {
    from: number;
    to: number;
  }[];
}

export interface OrganisationPage {
  items: Organisation[];
  next?: string;
}

export interface Particulars {
  /**
   * Name of the vessel
   */
  name: string;
  /**
   * Type of vessel
   */
  type?: string;
  /**
   * Length over all
   */
  lengthOverall?: number;
  /**
   * Breadth over all
   */
  breadthOverall?: number;
  /**
   * Draught
   */
  draught?: number;
  /**
   * Source of the data
   */
  source?: string;
  /**
   * Deadweight
   */
  deadweight?: number;
  /**
   * Displacement
   */
  displacementVolume?: number;
  /**
   * Operator
   */
  operator?: string;
  /**
   * Authority that issued the certificate
   */
  issuingAuthority?: string;
  /**
   * Number of the certificate
   */
  certificateNumber?: string;
  /**
   * Expiry of the certificate
   */
  certificateExpiry?: string;
  /**
   * Creator of the data set
   */
  creator?: string;
  /**
   * National number
   */
  nationalNumber?: string;
  /**
   * ERI ship type
   */
  eriType?: number;
  /**
   * Single or double hull
   */
  hullType?: 'single' | 'double';
  /**
   * Height of the side
   */
  depth?: number;
  /**
   * Gross tonnage
   */
  grossTonnage?: number;
  /**
   * IMO number
   */
  imo?: string;
  /**
   * Call sign
   */
  callSign?: string;
  /**
   * MMSI
   */
  mmsi?: string;
  /**
   * ATIS code
   */
  atis?: string;
  /**
   * Other certificates
   *
   * @maxItems 20
   */
  otherCertificates?:
    | []
    | [
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
      ]
    | [
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
      ]
    | [
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
      ]
    | [
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
      ]
    | [
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
      ]
    | [
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
      ]
    | [
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
      ]
    | [
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
      ]
    | [
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
      ]
    | [
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
      ]
    | [
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
      ]
    | [
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
      ]
    | [
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
      ]
    | [
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
      ]
    | [
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
      ]
    | [
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
      ]
    | [
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
      ]
    | [
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
      ]
    | [
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
      ]
    | [
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
        {
          /**
           * Kind of certificate
           */
          type: string;
          /**
           * Number
           */
          number?: string;
          /**
           * Who issued it
           */
          issuingAuthority?: string;
          /**
           * Last day of validity
           */
          expires?: string;
        },
      ];
  /**
   * Day on which the vessel was scrapped, lost or taken out of service
   */
  withdrawn?: string;
}

export interface Problem {
  type: string;
  title: string;
  status: number;
  detail: string;
  problems?: InputProblem[];
  [k: string]: unknown;
}

export interface RegisteredVessel {
  eni: string;
  particulars: Particulars;
  formerNames: string[];
  revision: number;
  state: string;
  authority?: {
    id: string;
    name: string;
  };
  changedAt: string;
  lacking: (
    | 'name'
    | 'type'
    | 'lengthOverall'
    | 'breadthOverall'
    | 'draught'
    | 'source'
    | 'deadweight'
    | 'displacementVolume'
    | 'operator'
    | 'issuingAuthority'
    | 'certificateNumber'
    | 'certificateExpiry'
    | 'creator'
    | 'nationalNumber'
    | 'eriType'
    | 'hullType'
    | 'depth'
    | 'grossTonnage'
    | 'imo'
    | 'callSign'
    | 'mmsi'
    | 'atis'
    | 'otherCertificates'
    | 'withdrawn'
  )[];
  copy?: {
    asOf: string;
    warning?: string;
  };
}

export interface RegisteredVesselPage {
  items: RegisteredVessel[];
  next?: string;
}

export type Rulebooks = RulebookSummary[];

export type Rules = CatalogueEntry[];

export interface SignInConfig {
  oidc?: {
    issuer: string;
    clientId: string;
    audience: string;
    scope: string;
  };
}

export interface SignedMessage {
  message: string;
}

export interface Spaces {
  compartments: {
    name: string;
    bounds: {
      /**
       * @minItems 2
       * @maxItems 2
       */
      x: [number, number];
      /**
       * @minItems 2
       * @maxItems 2
       */
      y: [number, number];
      /**
       * @minItems 2
       * @maxItems 2
       */
      z: [number, number];
    };
    facets: number[];
    [k: string]: unknown;
  }[];
  tanks: {
    name: string;
    bounds: {
      /**
       * @minItems 2
       * @maxItems 2
       */
      x: [number, number];
      /**
       * @minItems 2
       * @maxItems 2
       */
      y: [number, number];
      /**
       * @minItems 2
       * @maxItems 2
       */
      z: [number, number];
    };
    facets: number[];
    [k: string]: unknown;
  }[];
}

export type State = 'queued' | 'running' | 'done' | 'failed' | 'cancelled';

export interface Status {
  programVersion: string;
  services: {
    service: Service;
    up: boolean;
  }[];
}

export interface Token {
  id: string;
  name: string;
  organisation: string;
  roles: ('viewer' | 'engineer' | 'surveyor' | 'registrar' | 'administrator')[];
  expiresAt?: string;
  createdAt: string;
  revokedAt?: string;
}

export interface TokenPage {
  items: Token[];
  next?: string;
}

export interface Validation {
  dossier: Dossier;
  files: {
    [k: string]: string;
  };
  repairs: {
    kind: string;
    message: string;
    [k: string]: unknown;
  }[];
  changedRecords: string[];
}

export type VesselHistory = {
  revision: number;
  at: string;
  by: string;
  action: 'assigned' | 'imported' | 'amended' | 'received' | 'erased';
  reason?: string;
  changes: {
    field: string;
    from?: unknown;
    to?: unknown;
  }[];
}[];
