const deal = (text, Buyer, Target) => ({ text, expect: { deal: [{ Buyer, Target }] } });

export const DEALS = [
  deal('Microsoft bought Skype in 2011.', 'Microsoft', 'Skype'),
  deal('Pixar was acquired by Disney.', 'Disney', 'Pixar'),
  deal('Oracle agreed to purchase Sun Microsystems.', 'Oracle', 'Sun Microsystems'),
  deal("Google's takeover of YouTube surprised Yahoo.", 'Google', 'YouTube'),
  deal('Facebook snapped up Instagram.', 'Facebook', 'Instagram'),
  { text: 'Apple did not buy Tesla.', expect: { deal: [] } },
  { text: 'Apple sued Samsung.', expect: { deal: [] } },
];
