import { Module } from '@nestjs/common';
import { JobsModule } from '../jobs/jobs.module';
import { AuthoritiesController } from './authorities.controller';
import { FilesController } from './files.controller';
import { PeersController } from './peers.controller';
import { RegisterClient } from './register-client';
import { VesselsController } from './vessels.controller';

@Module({
  imports: [JobsModule],
  controllers: [VesselsController, FilesController, AuthoritiesController, PeersController],
  providers: [RegisterClient],
})
export class RegisterModule {}
