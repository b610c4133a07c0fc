/** The quote's notes, without those that only repeat a line's finding. @param {Api.Cart} cart */
export function ownNotesOf({ lines, quote }) {
  const findings = lines.flatMap(line => [...(line.validation?.findings ?? []), ...(line.sizing?.findings ?? [])]);
  return quote.notes.filter(note => !findings.some(finding => note.endsWith(finding.message)));
}
