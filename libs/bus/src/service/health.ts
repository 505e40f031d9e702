import { deadline } from '@nats-io/transport-node';
import { Controller, Get, Injectable, ServiceUnavailableException } from '@nestjs/common';
import { Bus } from '../bus';
import { log } from '../log';
import { Answers } from '../transport/handlers';

const LONGEST_CHECK_MS = 4000;

interface Check {
  run: (uploadBytes: number) => Promise<unknown>;
  guardsNewWork: boolean;
}

/** What must hold for this process to be given requests. */
@Injectable()
export class Readiness {
  /** False while starting and while draining. */
  isServing = false;
  private readonly checks = new Map<string, Check>();
  private readonly failing = new Set<string>();

  constructor(private readonly bus: Bus) {
    // Without a connection there is nothing to ask. Work is then accepted, and waits in storage.
    const takesMessages = () => bus.ifConnected(() => bus.capacity.check());
    this.add('JetStream', takesMessages, { guardsNewWork: true });
  }

  /** `check` throws when the thing is down. One that `guardsNewWork` words its error for callers to read. */
  add(name: string, check: Check['run'], { guardsNewWork = false } = {}): void {
    this.checks.set(name, { run: check, guardsNewWork });
  }

  async failures(): Promise<string[]> {
    const failed = await Promise.all(
      [...this.checks].map(async ([name, check]) => ((await this.passes(name, check)) ? [] : [name])),
    );
    return [
      ...(this.isServing ? [] : ['serving']),
      ...(this.bus.isConnected ? [] : ['NATS']),
      ...failed.flat(),
    ];
  }

  /** Throws `Unavailable` where new work could be stored but not done. */
  async requireRoom(uploadBytes: number): Promise<void> {
    await Promise.all(
      [...this.checks.values()].flatMap(({ run, guardsNewWork }) => (guardsNewWork ? run(uploadBytes) : [])),
    );
  }

  /** The cause goes to the log alone, since the health routes are open to all. */
  private async passes(check: string, { run }: Check): Promise<boolean> {
    try {
      await deadline(run(0), LONGEST_CHECK_MS);
      if (this.failing.delete(check)) log.info({ check }, 'A readiness check passes again');
      return true;
    } catch (error) {
      if (!this.failing.has(check)) log.warn({ check, reason: String(error) }, 'A readiness check fails');
      this.failing.add(check);
      return false;
    }
  }
}

@Controller('health')
export class HealthController {
  constructor(private readonly readiness: Readiness) {}

  @Get('live')
  live(): { status: string } {
    return { status: 'live' };
  }

  @Get('ready')
  async ready(): Promise<{ status: string }> {
    const failures = await this.readiness.failures();
    if (failures.length) throw new ServiceUnavailableException(`Not ready: ${failures.join(', ')}`);
    return { status: 'ready' };
  }

  @Answers('presence')
  presence(): boolean {
    return true;
  }
}
