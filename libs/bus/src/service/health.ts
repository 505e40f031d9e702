import { Controller, Get, Injectable, ServiceUnavailableException } from '@nestjs/common';
import { Bus } from '../bus';
import { Answers } from '../transport/handlers';

/** What must hold for this process to be given requests. */
@Injectable()
export class Readiness {
  /** False while starting and while draining. */
  isServing = false;
  private readonly checks = new Map<string, () => Promise<unknown>>();

  constructor(private readonly bus: Bus) {}

  /** `check` throws when the thing is down. */
  add(name: string, check: () => Promise<unknown>): void {
    this.checks.set(name, check);
  }

  async failures(): Promise<string[]> {
    const failed = await Promise.all(
      [...this.checks].map(([name, check]) =>
        check().then(
          () => [],
          () => [name],
        ),
      ),
    );
    return [
      ...(this.isServing ? [] : ['serving']),
      ...(this.bus.isConnected ? [] : ['NATS']),
      ...failed.flat(),
    ];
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
