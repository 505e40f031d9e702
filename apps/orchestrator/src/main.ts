import { runService } from '@riverworthy/bus';
import { newAdapter, setUpHttp } from './http/set-up';
import { OrchestratorModule } from './orchestrator.module';

await runService({
  name: 'orchestrator',
  modules: [OrchestratorModule],
  http: { defaultPort: 8080, adapter: newAdapter, setUp: setUpHttp },
});
