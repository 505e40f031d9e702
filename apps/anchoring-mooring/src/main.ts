import { SectionModule, runService } from '@riverworthy/bus';

await runService({ name: 'anchoring-mooring', modules: [SectionModule.beside(import.meta.url)] });
