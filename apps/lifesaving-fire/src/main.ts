import { SectionModule, runService } from '@riverworthy/bus';

await runService({ name: 'lifesaving-fire', modules: [SectionModule.beside(import.meta.url)] });
