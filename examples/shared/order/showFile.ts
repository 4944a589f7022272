/** A file input has no `value` to bind, so one that is mounted anew is handed its line's file. */
export function showFile(input: HTMLInputElement | null, file: File | undefined): void {
  if (!input || !file || input.files?.length) return
  const transfer = new DataTransfer()
  transfer.items.add(file)
  input.files = transfer.files
}
