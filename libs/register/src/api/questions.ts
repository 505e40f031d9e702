import type { EniLookUp } from '@riverworthy/eni';
import type { AuthorityEntry, Keeper, LinkStatus, ListedAuthority, PeerOperation } from './authorities';
import type { ExportFormat, ImportReport, Layout } from './files';
import type {
  Amendment,
  AssignedVessel,
  Assignment,
  Caller,
  Erasure,
  ErasureReport,
  FeedPage,
  Revision,
  Search,
  Vessel,
} from './vessels';

/** The one question under which the orchestrator asks the vessel-identification service. */
export const REGISTER_QUESTION = 'register';

/** Each operation with its input and its answer. Files go by their hash in the object store. */
export interface Operations {
  assign: [Assignment & { idempotencyKey?: string }, AssignedVessel];
  amend: [Amendment & { eni: string }, Vessel];
  erase: [Erasure, ErasureReport];
  vessel: [{ eni: string }, Vessel];
  lookUp: [{ eni: string }, EniLookUp];
  history: [{ eni: string }, Revision[]];
  search: [Search, { items: Vessel[]; next?: string }];
  changes: [{ after?: string }, FeedPage];
  import: [Layout & { name: string; hash: string; dryRun: boolean }, ImportReport];
  export: [{ format: ExportFormat }, { hash: string }];
  authorities: [{ inFull: boolean }, ListedAuthority[]];
  putAuthority: [AuthorityEntry, unknown];
  removeAuthority: [{ id: string }, unknown];
  sync: [{ id: string }, LinkStatus];
  peer: [{ operation: PeerOperation; message: string }, { message: string }];
}

export type Operation = keyof Operations;

export interface Question<Name extends Operation = Operation> {
  operation: Name;
  input: Operations[Name][0];
  caller: Caller;
  keepers: Keeper[];
}
