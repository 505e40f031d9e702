import { type Particulars, codeOf, lacking, stateOfCode } from '@riverworthy/eni';
import type { Caller, Entry, SentEntry, Vessel } from '../api';
import type { Listing } from '../directory';
import type { VesselDocument } from './documents';

export const withoutOperator = ({ operator, ...rest }: Particulars): Omit<Particulars, 'operator'> => rest;

export const entryOf = ({ id, particulars, formerNames }: VesselDocument, withOperator: boolean): Entry => ({
  eni: id,
  particulars: withOperator ? particulars : withoutOperator(particulars),
  formerNames,
});

export const sentEntryOf = (document: VesselDocument, withOperator: boolean): SentEntry => ({
  ...entryOf(document, withOperator),
  revision: document.history.length,
  operatorErasedAt: document.history.findLast(({ action }) => action === 'erased')?.at,
});

export const changedAt = ({ history }: VesselDocument): string => history[history.length - 1].at;

export function viewOf(document: VesselDocument, listing: Listing, caller: Caller): Vessel {
  const { id, particulars, history, copy } = document;
  const authority = listing.of(id);
  const warning = copy?.delisted && 'Its register no longer lists this number';
  return {
    ...entryOf(document, listing.showsOperatorTo(caller, id)),
    state: stateOfCode(codeOf(id)) ?? '',
    authority: authority && { id: authority.id, name: authority.name },
    revision: history.length,
    changedAt: changedAt(document),
    lacking: lacking(particulars),
    copy: copy && { asOf: copy.asOf, warning },
  };
}
