import { SectionModule, runService } from '@riverworthy/bus';

await runService({ name: 'hull-stability', modules: [SectionModule.beside(import.meta.url)] });
