import { SectionModule, runService } from '@riverworthy/bus';

await runService({ name: 'vessel-identification', modules: [SectionModule.beside(import.meta.url)] });
