/** Hands the reader a file. */
export function download(name: string, content: BlobPart, type: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Some browsers read the address only once the reader has chosen a place for the file.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
