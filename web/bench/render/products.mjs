// Made-up groceries. Each name has a brand that no other has, and words that a real list repeats.

const SYLLABLES = ['ba', 'lor', 'mi', 'tan', 've', 'gus', 'ko', 'ri', 'del', 'fa', 'zen', 'pu', 'wal', 'si', 'no', 'hé', 'ju'];
const KINDS = ['', 'Organic', 'Finest', 'Wholegrain', 'Smoked', 'Extra Mature', 'Unsweetened', 'Stone-baked', 'Fairtrade', 'Light', 'Spicy'];
const GOODS = [
  'Peanut Butter', 'Cheddar', 'Oat Biscuits', 'Crème Fraîche', 'Muesli', 'Jalapeño Relish', 'Tea', 'Basmati Rice',
  'Salmon Fillets', 'Dark Chocolate 70%', 'Fusilli', 'Greek Yoghurt', 'Ground Coffee', 'Tortilla Chips', 'Honey',
  'Black Olives', 'Rye Crispbread', 'Tomato Soup', 'Almonds',
];
const EXTRAS = ['', 'with Sea Salt', '', 'Family Pack', '', '& Roasted Garlic', '(Gluten-free)'];
const GRAMS = [80, 100, 125, 150, 200, 227, 250, 340, 400, 454, 500, 750, 900];

/** The products numbered `first` onwards, with their texts as an en-GB label shows them. */
export function makeProducts(first, count) {
  return Array.from({ length: count }, (_, index) => makeProduct(first + index));
}

function makeProduct(number) {
  const pick = (list, every = 1) => list[Math.floor(number / every) % list.length];
  const brand = [1, SYLLABLES.length, SYLLABLES.length ** 2].map((every) => pick(SYLLABLES, every)).join('');
  const words = [brand[0].toUpperCase() + brand.slice(1), pick(KINDS), pick(GOODS), pick(EXTRAS)];
  const pence = 100 + ((number * 7919) % 1900);
  return {
    name: words.filter(Boolean).join(' '),
    price: (pence / 100).toFixed(2),
    quantity: `${pick(GRAMS)} g`,
    unitPrice: `£${((pence * 10) / pick(GRAMS)).toFixed(2)}/kg`,
    barcode: withCheckDigit(`952${String((number * 48_271_129) % 1e9).padStart(9, '0')}`),
  };
}

function withCheckDigit(digits) {
  const sum = [...digits].reduce((total, digit, place) => total + Number(digit) * (place % 2 ? 3 : 1), 0);
  return digits + ((10 - (sum % 10)) % 10);
}
