import type { Annex } from '@riverworthy/rulebook';
import { chartFigure } from './chart';
import { chromaticityFigure } from './chromaticity';
import { damageGridFigures } from './damage-grid';
import { leverCurveFigure } from './lever-curve';
import { loadChartFigures } from './load-chart';
import { loadLineFigure } from './load-line';

/** The pictures of an annex as SVG documents, which take the font of their page and need a light ground. */
export function picturesOf(annex: Annex): string[] {
  switch (annex.kind) {
    case 'lever-curve':
      return [leverCurveFigure(annex)];
    case 'damage-cases':
      return damageGridFigures(annex);
    case 'chart':
      // Intensities are judged by their ratios, which a cut axis would exaggerate.
      return [chartFigure(annex, { fromZero: annex.y.unit === 'cd' })];
    case 'load-chart':
      return loadChartFigures(annex);
    case 'chromaticity':
      return [chromaticityFigure(annex)];
    case 'load-line':
      return [loadLineFigure(annex)];
    case 'table':
    case 'flotation':
      return [];
  }
}
