import { SectionModule, runService } from '@riverworthy/bus';

await runService({ name: 'floating-equipment', modules: [SectionModule.beside(import.meta.url)] });
