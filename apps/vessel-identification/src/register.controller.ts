import { buffer } from 'node:stream/consumers';
import { Controller } from '@nestjs/common';
import { Answers, Bus, Refusal } from '@riverworthy/bus';
import { Register } from '@riverworthy/register';
import {
  type Caller,
  type Operation,
  type Operations,
  type Question,
  REFUSALS,
  REGISTER_QUESTION,
  RegisterRefusal,
} from '@riverworthy/register/api';
import { hashOf } from '@riverworthy/sweeps';

type Handlers = {
  [Name in Operation]: (input: Operations[Name][0], caller: Caller) => Promise<Operations[Name][1]>;
};

const handlersOf = (register: Register, { objects }: Bus): Handlers => ({
  assign: (assignment, caller) => register.assign({ ...assignment, caller }),
  amend: ({ eni, ...amendment }, caller) => register.amend(caller, eni, amendment),
  erase: (erasure, caller) => register.erase(caller, erasure),
  vessel: ({ eni }, caller) => register.vessel(caller, eni),
  lookUp: ({ eni }) => register.lookUp(eni),
  history: ({ eni }, caller) => register.history(caller, eni),
  search: (search, caller) => register.search(caller, search),
  changes: ({ after }, caller) => register.changes(caller, after),
  import: async ({ name, hash, ...options }, caller) =>
    register.import(caller, { name, content: await objects.getOnce(hash) }, options),
  async export({ format }, caller) {
    const content = await buffer(await register.export(caller, format));
    const hash = hashOf(content);
    await objects.provide(hash, () => Promise.resolve(content));
    return { hash };
  },
  authorities: ({ inFull }, caller) => register.authorities(caller, inFull),
  putAuthority: (entry) => register.putAuthority(entry),
  removeAuthority: ({ id }) => register.removeAuthority(id),
  sync: ({ id }) => register.sync(id),
  peer: async ({ operation, message }) => ({ message: await register.answerPeer(operation, message) }),
});

/** Answers the orchestrator, which has checked the input and the caller's role. */
@Controller()
export class RegisterController {
  private readonly handlers: Handlers;

  constructor(
    private readonly register: Register,
    bus: Bus,
  ) {
    this.handlers = handlersOf(register, bus);
  }

  @Answers(REGISTER_QUESTION)
  async answer<Name extends Operation>({
    operation,
    input,
    caller,
    keepers,
  }: Question<Name>): Promise<Operations[Name][1]> {
    await this.register.setKeepers(keepers);
    try {
      return await this.handlers[operation](input, caller);
    } catch (error) {
      if (!(error instanceof RegisterRefusal)) throw error;
      const { code, message, matches } = error;
      throw new Refusal(REFUSALS[code], message, { code, matches });
    }
  }
}
