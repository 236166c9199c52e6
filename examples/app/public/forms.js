// A double click would send a form twice. The Back button brings a page back as it was, so that lifts the guard.
const sent = new Set();
addEventListener('submit', (event) => {
  if (sent.has(event.target)) event.preventDefault();
  sent.add(event.target);
});
addEventListener('pageshow', ({ persisted }) => persisted && sent.clear());
// So does an edit, after a send that was stopped.
addEventListener('input', () => sent.clear());
