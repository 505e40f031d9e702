import { Injectable } from '@nestjs/common';
import { Bus, InjectCollection } from '@riverworthy/bus';
import {
  type Caller,
  type Operation,
  type Operations,
  type Question,
  REGISTER_QUESTION,
} from '@riverworthy/register/api';
import { Collection } from '@riverworthy/storage';
import { ORGANISATIONS, type Organisation } from '../access/organisations';
import { type Principal, holds } from '../access/principal';

const LONG_OPERATIONS: readonly Operation[] = ['import', 'export', 'sync', 'erase'];
const LONG_MS = 900_000;
const ENI_CODES = 999;

const NOBODY: Caller = { name: '', organisation: '', mayReadOperator: false };

/** Asks the register, which lives in the vessel-identification service. */
@Injectable()
export class RegisterClient {
  constructor(
    private readonly bus: Bus,
    @InjectCollection(ORGANISATIONS) private readonly organisations: Collection<Organisation>,
  ) {}

  async ask<Name extends Operation>(
    operation: Name,
    input: Operations[Name][0],
    principal?: Principal,
  ): Promise<Operations[Name][1]> {
    const caller = principal
      ? {
          name: principal.name,
          organisation: principal.organisation,
          mayReadOperator: holds(principal, 'registrar'),
        }
      : NOBODY;
    // The ranges go with every question, so that a change to them holds at once.
    const { items } = await this.organisations.find({ index: 'eniCode', limit: ENI_CODES });
    const keepers = items.map(({ id, name, eniRanges = [] }) => ({ id, name, eniRanges }));
    const question: Question<Name> = { operation, input, caller, keepers };
    return this.bus.ask(
      'vessel-identification',
      REGISTER_QUESTION,
      question,
      LONG_OPERATIONS.includes(operation) ? LONG_MS : undefined,
    );
  }
}
