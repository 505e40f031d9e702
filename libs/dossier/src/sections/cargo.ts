import { flag, group, list, metres, oneOf, signed } from '../fields';

export const cargo = group('What the vessel is meant to carry', {
  kinds: list(
    'Kinds of cargo',
    oneOf(['general', 'bulk', 'containers', 'timber', 'liquid'], 'A kind of cargo'),
  ).optional(),
  onDeck: flag('Cargo is carried on deck').optional(),
  deckCargo: group('Side view of the deck cargo, with the structures that hold it', {
    length: metres('Length').optional(),
    height: metres('Average height').optional(),
    looseBulkOnly: flag('Only loose bulk cargo is carried on deck').optional(),
  }).optional(),
  dangerousLiquids: flag('Carries oil products, dangerous liquids or liquefied gas in tanks').optional(),
  flashpointC: signed('°C', 'Lowest flashpoint of the dangerous goods carried', 1000).optional(),
});
