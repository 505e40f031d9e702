import { runService } from '@riverworthy/bus';
import { newAdapter, setUpHttp } from './http/set-up';
import { OrchestratorModule } from './orchestrator.module';
import { settingsSchema } from './settings';

await runService({
  name: 'orchestrator',
  modules: [OrchestratorModule],
  settings: settingsSchema,
  http: { defaultPort: 8080, adapter: newAdapter, setUp: setUpHttp },
});
