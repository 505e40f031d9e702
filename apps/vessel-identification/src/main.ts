import { SectionModule, runService } from '@riverworthy/bus';
import { keySettings } from './keyring';
import { RegisterModule } from './register.module';

await runService({
  name: 'vessel-identification',
  modules: [SectionModule.beside(import.meta.url, [RegisterModule])],
  settings: keySettings,
});
