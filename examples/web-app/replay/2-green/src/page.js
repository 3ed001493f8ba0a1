const dollars = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });

function rate(kilograms) {
  const cents = 400 + 150 * kilograms;
  return `<tr><th scope="row">${kilograms} kg</th><td>${dollars.format(cents / 100)}</td></tr>`;
}

export function page() {
  const rates = `<table><caption>Rates by weight</caption>${[1, 5, 20].map(rate).join('')}</table>`;
  return `<h1>Send a parcel</h1><p>Collected today, delivered tomorrow.</p>${rates}`;
}
