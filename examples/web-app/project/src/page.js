export function page() {
  return '<h1>Send a parcel</h1><p>Collected today, delivered tomorrow.</p>';
}
