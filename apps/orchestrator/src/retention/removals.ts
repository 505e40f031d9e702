import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { Readiness, log } from '@riverworthy/bus';
import { Audit } from '../access/audit';
import { Organisations } from '../access/organisations';
import type { Principal } from '../access/principal';
import { Holdings } from './holdings';

const ROUND_MS = 60_000;

/**
 * Removes organisations. For an hour afterwards it clears them again each minute, which finishes a removal that was
 * cut short, and catches what a request under way has stored since.
 */
@Injectable()
export class Removals implements OnApplicationBootstrap {
  constructor(
    private readonly organisations: Organisations,
    private readonly holdings: Holdings,
    private readonly audit: Audit,
    private readonly readiness: Readiness,
  ) {}

  onApplicationBootstrap(): void {
    void this.clearAgain();
  }

  async remove(caller: Principal, id: string): Promise<void> {
    await this.organisations.close(id);
    await this.audit.record(caller, { action: 'organisation.removed', target: id });
    await this.holdings.remove(id);
  }

  private async clearAgain(): Promise<void> {
    try {
      for await (const { id, clearUntil = 0 } of this.organisations.beingCleared()) {
        const isLastRound = clearUntil < Date.now();
        await this.holdings.remove(id);
        if (isLastRound) await this.organisations.markCleared(id);
      }
    } catch (err) {
      if (this.readiness.isServing) log.warn({ err }, 'Could not clear a removed organisation');
    }
    setTimeout(() => void this.clearAgain(), ROUND_MS).unref();
  }
}
