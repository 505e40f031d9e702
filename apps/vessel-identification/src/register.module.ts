import { join } from 'node:path';
import { type BeforeApplicationShutdown, Module, type OnApplicationBootstrap } from '@nestjs/common';
import { Bus, ENI_LOOKUP, type EniLookup, StorageModule, log } from '@riverworthy/bus';
import { Register } from '@riverworthy/register';
import { DocumentStore } from '@riverworthy/storage';
import { keyringOf } from './keyring';
import { RegisterController } from './register.controller';

const ROUND_MS = 1000;

async function openRegister(store: DocumentStore, { config }: Bus): Promise<Register> {
  const filesDir = join(config.RIVERWORTHY_DATA_DIR, 'register-files');
  const register = await Register.open(store, filesDir, keyringOf(config));
  for (const warning of await register.secretWarnings()) log.warn(warning);
  return register;
}

@Module({
  imports: [StorageModule],
  controllers: [RegisterController],
  providers: [
    {
      provide: Register,
      inject: [DocumentStore, Bus],
      useFactory: openRegister,
    },
    {
      provide: ENI_LOOKUP,
      inject: [Register],
      useFactory:
        (register: Register): EniLookup =>
        (eni) =>
          register.lookUp(eni),
    },
  ],
  exports: [ENI_LOOKUP],
})
export class RegisterModule implements OnApplicationBootstrap, BeforeApplicationShutdown {
  private rounds?: NodeJS.Timeout;

  constructor(private readonly register: Register) {}

  onApplicationBootstrap(): void {
    const report = (err: unknown) =>
      this.rounds && log.warn({ err }, "Could not attend to the register's links");
    this.rounds = setInterval(() => void this.register.attend().catch(report), ROUND_MS);
  }

  beforeApplicationShutdown(): Promise<void> {
    clearInterval(this.rounds);
    this.rounds = undefined;
    return this.register.close();
  }
}
