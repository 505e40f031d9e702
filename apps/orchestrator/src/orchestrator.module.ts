import { Module } from '@nestjs/common';
import { StorageModule } from '@riverworthy/bus';
import { AccessModule } from './access/access.module';
import { AssessmentsModule } from './assessments/assessments.module';
import { CalculationsModule } from './calculations/calculations.module';
import { ConsoleModule } from './console/console.module';
import { FleetModule } from './fleet/fleet.module';
import { ReferenceModule } from './reference/reference.module';
import { RegisterModule } from './register/register.module';
import { ReportsModule } from './reports/reports.module';
import { RetentionModule } from './retention/retention.module';

@Module({
  imports: [
    StorageModule,
    AccessModule,
    AssessmentsModule,
    CalculationsModule,
    FleetModule,
    ReferenceModule,
    RegisterModule,
    ReportsModule,
    RetentionModule,
    ConsoleModule,
  ],
})
export class OrchestratorModule {}
