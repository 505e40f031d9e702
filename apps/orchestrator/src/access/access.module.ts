import { Global, Module } from '@nestjs/common';
import { provideCollection } from '@riverworthy/bus';
import { AccessController } from './access.controller';
import { AUDIT, Audit } from './audit';
import { Gate } from './gate';
import { Oidc, SignInController } from './oidc';
import { ORGANISATIONS, Organisations } from './organisations';
import { TOKENS, Tokens } from './tokens';

@Global()
@Module({
  controllers: [AccessController, SignInController],
  providers: [
    provideCollection(AUDIT),
    provideCollection(ORGANISATIONS),
    provideCollection(TOKENS),
    Audit,
    Gate,
    Oidc,
    Organisations,
    Tokens,
  ],
  exports: [AUDIT.name, ORGANISATIONS.name, TOKENS.name, Audit, Gate, Organisations],
})
export class AccessModule {}
