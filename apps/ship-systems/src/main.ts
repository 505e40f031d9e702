import { SectionModule, runService } from '@riverworthy/bus';

await runService({ name: 'ship-systems', modules: [SectionModule.beside(import.meta.url)] });
